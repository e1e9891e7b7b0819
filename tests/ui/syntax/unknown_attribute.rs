use motet::prelude::*;

component! {
    App {
        template { <input placehoder="Name" /> }
    }
}

fn main() {}
