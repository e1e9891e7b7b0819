use motet::prelude::*;

component! {
    App {
        template { <buton>Save</buton> }
    }
}

fn main() {}
