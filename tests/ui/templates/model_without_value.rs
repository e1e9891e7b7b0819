use motet::prelude::*;

component! {
    App {
        template { <input v-model /> }
    }
}

fn main() {}
