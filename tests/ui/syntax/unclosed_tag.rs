use motet::prelude::*;

component! {
    App {
        template { <div><p>Hello</p> }
    }
}

fn main() {}
