use motet::prelude::*;

component! {
    App {
        template { <div>Hello</span> }
    }
}

fn main() {}
