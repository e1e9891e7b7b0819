use motet::prelude::*;

component! {
    App {
        setup { let _field = use_template_ref(); }
    }
}

fn main() {}
