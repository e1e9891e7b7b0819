use motet::prelude::*;

component! {
    App {
        setup {
            let name = String::new();
            on_mounted(|| drop(name));
        }
        template { <p>{{ name }}</p> }
    }
}

fn main() {}
