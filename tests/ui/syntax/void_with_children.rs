use motet::prelude::*;

component! {
    App {
        template { <input><span>Name</span></input> }
    }
}

fn main() {}
