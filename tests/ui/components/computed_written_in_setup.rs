use motet::prelude::*;

component! {
    App {
        setup {
            let doubled = computed(|| 2);
            doubled.value += 1;
        }
    }
}

fn main() {}
