use motet::prelude::*;

component! {
    App {
        template { <p v-shwo={true}>Hello</p> }
    }
}

fn main() {}
