use motet::prelude::*;

component! {
    App {
        setup {
            let count = ref_(0);
            let doubled = computed(|| count * 2);
        }
    }
}

fn main() {}
