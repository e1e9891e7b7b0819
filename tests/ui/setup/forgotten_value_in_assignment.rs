use motet::prelude::*;

component! {
    App {
        setup {
            let count = ref_(0);
            let reset = || count = 0;
        }
    }
}

fn main() {}
