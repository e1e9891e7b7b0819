use motet::prelude::*;

component! {
    App {
        template { <p>{ 1 + 1 }</p> }
    }
}

fn main() {}
