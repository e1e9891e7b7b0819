use motet::prelude::*;

component! {
    App {
        setup {
            let items = ref_(vec![1]);
        }
        template { <p>{{ items }}</p> }
    }
}

fn main() {}
