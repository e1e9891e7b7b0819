use motet::prelude::*;

component! {
    App {
        setup {
            let count = ref_(0);
        }
        template { <p>{{ cuont }}</p> }
    }
}

fn main() {}
