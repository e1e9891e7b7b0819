use motet::prelude::*;

component! {
    App {
        emits { closed() }
        template { <a @click={$emit("closed")}>Close</a> }
    }
}

fn main() {}
