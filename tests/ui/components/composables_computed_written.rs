use motet::prelude::*;

fn use_total() -> ReadRef<u32> {
    computed(|| 2)
}

component! {
    App {
        setup {
            let total = use_total();
            total.value = 0;
        }
    }
}

fn main() {}
