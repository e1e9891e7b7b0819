use motet::prelude::*;

component! {
    App {
        setup {
            let count = ref_(0_u32);
            watch(count.value, |_, _| ());
        }
    }
}

fn main() {}
