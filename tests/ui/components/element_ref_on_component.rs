use motet::prelude::*;

component! {
    Card {
        props { title: String, size: u32 = 1 }
        template { <h2>{{ title }} {{ size }}</h2> }
    }

    App {
        setup {
            let card = element_ref();
        }
        template { <Card title="Hello" ref={card} /> }
    }
}

fn main() {}
