use motet::prelude::*;

component! {
    App {
        props { size: u32 = true }
    }
}

fn main() {}
