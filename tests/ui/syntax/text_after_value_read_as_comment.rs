use motet::prelude::*;

component! {
    App {
        props { a: u8, b: u8 }
        template {
            {{ a }} // {{ b }}
        }
    }
}

fn main() {}
