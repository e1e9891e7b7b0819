use motet::prelude::*;

component! {
    App {
        setup { let count = ref_(1u8); }
        template { <input type="radio" v-model={count} /> }
    }
}

fn main() {}
