use motet::prelude::*;

component! {
    App {
        setup { let count = ref_(1u8); }
        template { <select multiple v-model={count} /> }
    }
}

fn main() {}
