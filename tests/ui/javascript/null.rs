use motet::prelude::*;

component! {
    App {
        setup {
            let user = ref_(null);
        }
    }
}

fn main() {}
