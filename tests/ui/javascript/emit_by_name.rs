use motet::prelude::*;

component! {
    App {
        emits { saved(u32) }
        setup {
            emit("saved", 1);
        }
    }
}

fn main() {}
