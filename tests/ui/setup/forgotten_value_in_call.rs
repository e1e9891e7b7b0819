use motet::prelude::*;

component! {
    App {
        setup {
            let items = ref_(vec![1]);
            items.push(2);
        }
    }
}

fn main() {}
