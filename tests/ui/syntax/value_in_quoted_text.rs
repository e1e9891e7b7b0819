#![deny(deprecated)]
use motet::prelude::*;

component! {
    App {
        props { name: String }
        template { <p>"It's {{ name }}!"</p> }
    }
}

fn main() {}
