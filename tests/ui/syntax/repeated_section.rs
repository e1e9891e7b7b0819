use motet::prelude::*;

component! {
    App {
        template { <p>One</p> }
        template { <p>Two</p> }
    }
}

fn main() {}
