use motet::prelude::*;

component! {
    App {
        setup { let text = ref_(String::new()); }
        template { <input v-modle={text} :title={text} /> }
    }
}

fn main() {}
