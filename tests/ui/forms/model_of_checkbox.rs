use motet::prelude::*;

component! {
    App {
        setup { let text = ref_(String::new()); }
        template { <input type="checkbox" v-model={text} /> }
    }
}

fn main() {}
