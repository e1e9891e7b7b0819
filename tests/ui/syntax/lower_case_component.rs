use motet::prelude::*;

component! {
    card { template { <p>Hello</p> } }
}

fn main() {}
