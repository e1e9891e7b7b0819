use motet::prelude::*;

component! {
    App {
        props { title: String, title: String }
    }
}

fn main() {}
