use motet::prelude::*;

fn save(_count: u32) {}

component! {
    App {
        setup {
            let count = ref_(0_u32);
            save(count);
        }
    }
}

fn main() {}
