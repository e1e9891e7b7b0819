use motet::prelude::*;

component! {
    App {
        props { tags: Vec<u32> }
        setup {
            tags.value.push(2);
        }
    }
}

fn main() {}
