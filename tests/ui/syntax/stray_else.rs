use motet::prelude::*;

component! {
    App {
        template { <p>Hello</p><p v-else>Bye</p> }
    }
}

fn main() {}
