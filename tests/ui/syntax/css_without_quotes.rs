use motet::prelude::*;

component! {
    App {
        style { p { color: red } }
    }
}

fn main() {}
