use motet::prelude::*;

component! {
    App {
        setup {
            await next_tick();
        }
    }
}

fn main() {}
