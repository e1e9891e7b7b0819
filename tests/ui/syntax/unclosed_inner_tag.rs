use motet::prelude::*;

component! {
    App {
        template { <div><span>Hello</div> }
    }
}

fn main() {}
