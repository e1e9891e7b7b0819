use motet::prelude::*;

component! {
    App {
        setup {
            onMounted(|| println!("mounted"));
        }
    }
}

fn main() {}
