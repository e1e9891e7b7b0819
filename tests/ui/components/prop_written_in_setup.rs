use motet::prelude::*;

component! {
    App {
        props { size: u32 }
        setup {
            size.value = 2;
        }
    }
}

fn main() {}
