use motet::prelude::*;

component! {
    App {
        props { title }
        template { <p>{{ title }}</p> }
    }
}

fn main() {}
