use motet::prelude::*;

component! {
    App {
        setup { let text = ref_(String::new()); }
        template { <input type="file" v-model={text} :title={text} /> }
    }
}

fn main() {}
