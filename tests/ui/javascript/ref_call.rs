use motet::prelude::*;

component! {
    App {
        setup {
            let count = ref(0);
        }
        template { <p>{{ count }}</p> }
    }
}

fn main() {}
