use motet::prelude::*;

component! {
    App {
        setup { let is_on = ref_(true); }
        template { <input v-model={is_on} /> }
    }
}

fn main() {}
