#![deny(deprecated)]

use motet::prelude::*;

component! {
    App {
        setup { let ages = ref_(vec![("Ada", 36)]); }
        template { <p v-for={(name, age) in ages}>{{ age }}</p> }
    }
}

fn main() {}
