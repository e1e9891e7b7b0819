use motet::prelude::*;

component! {
    App {
        template { <input v-focus /> }
    }
}

fn main() {}
