use motet::prelude::*;

component! {
    App {
        template { <p>{{ }}</p> }
    }
}

fn main() {}
