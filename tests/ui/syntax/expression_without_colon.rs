use motet::prelude::*;

component! {
    App {
        template { <p title={1 + 1}>Hello</p> }
    }
}

fn main() {}
