use motet::prelude::*;

component! {
    App {
        setup {
            let found: Result<(), ()> = Err(());
            found?;
        }
    }
}

fn main() {}
