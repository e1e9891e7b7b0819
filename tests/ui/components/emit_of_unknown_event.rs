use motet::prelude::*;

component! {
    App {
        emits { saved(u32) }
        setup {
            emit.saevd(1);
        }
    }
}

fn main() {}
