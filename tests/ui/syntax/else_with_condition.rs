use motet::prelude::*;

component! {
    App {
        template { <p v-if={true}>Hello</p><p v-else={false}>Bye</p> }
    }
}

fn main() {}
