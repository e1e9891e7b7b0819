use motet::prelude::*;

component! {
    App {
        setup {
            let count = ref_(0);
            let increment = || count += 1;
        }
    }
}

fn main() {}
