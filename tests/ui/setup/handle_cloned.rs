#![deny(deprecated)]

use motet::prelude::*;

component! {
    App {
        props { name: String }
        setup { let _draft = ref_(name.clone()); }
    }
}

fn main() {}
