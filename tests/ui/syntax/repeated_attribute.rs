use motet::prelude::*;

component! {
    App {
        template { <p id="a" id="b">Hello</p> }
    }
}

fn main() {}
