use motet::prelude::*;

component! {
    App {
        props { key: u32 }
    }
}

fn main() {}
