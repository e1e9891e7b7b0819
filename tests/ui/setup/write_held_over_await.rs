use motet::prelude::*;

component! {
    App {
        setup {
            let items = ref_(vec![1]);
            spawn(async {
                let list = &mut items.value;
                next_tick().await;
                list.push(2);
            });
        }
    }
}

fn main() {}
