use motet::prelude::*;

component! {
    App {
        setup {
            let count = ref_(0);
            std::thread::spawn(|| count.value += 1);
        }
    }
}

fn main() {}
