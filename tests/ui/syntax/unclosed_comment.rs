use motet::prelude::*;

component! {
    App {
        template { <p>Hello</p> <!-- later }
    }
}

fn main() {}
