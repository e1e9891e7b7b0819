use motet::prelude::*;

component! {
    App {
        setup {
            defineProps(["title"]);
        }
    }
}

fn main() {}
