use motet::prelude::*;

struct User;

component! {
    App {
        template { <User /> }
    }
}

fn main() {}
