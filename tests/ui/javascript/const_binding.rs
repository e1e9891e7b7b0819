use motet::prelude::*;

component! {
    App {
        setup {
            const count = ref_(0);
        }
        template { <p>{{ count }}</p> }
    }
}

fn main() {}
