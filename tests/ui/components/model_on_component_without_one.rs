use motet::prelude::*;

component! {
    Card {
        props { title: String, size: u32 = 1 }
        template { <h2>{{ title }} {{ size }}</h2> }
    }

    App {
        setup {
            let name = ref_(String::new());
        }
        template { <Card title="Hello" v-model={name} /> }
    }
}

fn main() {}
