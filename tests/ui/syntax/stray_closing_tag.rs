use motet::prelude::*;

component! {
    App {
        template { <p>Hello</p></div> }
    }
}

fn main() {}
