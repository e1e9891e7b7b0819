use motet::prelude::*;

component! {
    App {
        setup {
            let user = ref_((1, 2));
        }
        template { <p>{{ user. }}</p> }
    }
}

fn main() {}
