use motet::prelude::*;

component! {
    App {
        setup {
            let count = ref_(0);
            on_mounted(|| count.get());
        }
    }
}

fn main() {}
