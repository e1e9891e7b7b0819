use motet::prelude::*;

struct User {
    name: String,
}

component! {
    App {
        setup {
            let user = ref_(User { name: "Ada".into() });
        }
        template { <p>{{ user.nmae }}</p> }
    }
}

fn main() {}
