use motet::prelude::*;

component! {
    App {
        prop { title: String }
    }
}

fn main() {}
