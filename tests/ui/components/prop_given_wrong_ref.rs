use motet::prelude::*;

component! {
    Card {
        props { title: String, size: u32 = 1 }
        template { <h2>{{ title }} {{ size }}</h2> }
    }

    App {
        setup {
            let count = ref_(1);
        }
        template { <Card :title={count} /> }
    }
}

fn main() {}
