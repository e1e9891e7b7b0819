use motet::prelude::*;

component! {
    App {
        props { open: bool }
        setup {
            if open {
                println!("open");
            }
        }
    }
}

fn main() {}
