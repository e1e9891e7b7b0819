use motet::prelude::*;

component! {
    Card {
        props { title: String, size: u32 = 1 }
        template { <h2>{{ title }} {{ size }}</h2> }
    }

    App {
        template { <Card title="Hello" flavour="mint" /> }
    }
}

fn main() {}
