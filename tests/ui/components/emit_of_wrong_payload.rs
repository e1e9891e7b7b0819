use motet::prelude::*;

component! {
    App {
        emits { saved(u32) }
        template { <button @click={emit.saved("one")}>Save</button> }
    }
}

fn main() {}
