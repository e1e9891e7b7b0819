use motet::prelude::*;

component! {
    App {
        template { <label><input><span>Name</span></input></label> }
    }
}

fn main() {}
