use motet::prelude::*;

component! {
    App {
        setup {
            let name = ref_(Some(String::new()));
            if let Some(name) = name.value {
                drop(name);
            }
        }
    }
}

fn main() {}
