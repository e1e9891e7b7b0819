use motet::prelude::*;

component! {
    App {
        methods { }
    }
}

fn main() {}
