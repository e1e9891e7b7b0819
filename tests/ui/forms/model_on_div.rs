use motet::prelude::*;

component! {
    App {
        setup { let text = ref_(String::new()); }
        template { <div v-model={text} :title={text} /> }
    }
}

fn main() {}
