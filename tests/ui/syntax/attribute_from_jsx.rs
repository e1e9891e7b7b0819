use motet::prelude::*;

component! {
    App {
        template { <p className="note">Hello</p> }
    }
}

fn main() {}
