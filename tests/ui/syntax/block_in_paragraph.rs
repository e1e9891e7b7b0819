use motet::prelude::*;

component! {
    App {
        template { <p><div>Hello</div></p> }
    }
}

fn main() {}
