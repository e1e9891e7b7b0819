use motet::prelude::*;

component! {
    App {
        template { <p v-if>Hello</p> }
    }
}

fn main() {}
