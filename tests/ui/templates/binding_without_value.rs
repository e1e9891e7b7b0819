use motet::prelude::*;

component! {
    App {
        template { <p v-show>Hello</p> }
    }
}

fn main() {}
