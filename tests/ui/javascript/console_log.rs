use motet::prelude::*;

component! {
    App {
        setup {
            console.log("ready");
        }
    }
}

fn main() {}
