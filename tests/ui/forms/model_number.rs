use motet::prelude::*;

component! {
    App {
        setup { let text = ref_(String::new()); }
        template { <input v-model.number={text} /> }
    }
}

fn main() {}
