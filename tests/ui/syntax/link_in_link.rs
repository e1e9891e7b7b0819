use motet::prelude::*;

component! {
    App {
        template { <a href="/"><a href="/about">About</a></a> }
    }
}

fn main() {}
