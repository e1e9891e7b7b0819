use motet::prelude::*;

fn start() {
    create_app(Card).mount("#app"); // <Card> needs a title.
}

component! {
    Card {
        props { title: String, size: u32 = 1 }
        template { <h2>{{ title }} {{ size }}</h2> }
    }
}

fn main() {}
