use motet::prelude::*;

component! {
    App {
        setup {
            let user = ref_((1, 2));
            user.
            let other = 1;
        }
        template { <p>{{ other }}</p> }
    }
}

fn main() {}
