use motet::prelude::*;

#[derive(Clone, PartialEq)]
struct Date;

component! {
    App {
        setup { let born = ref_(None::<Date>); }
        template { <input type="date" v-model={born} /> }
    }
}

fn main() {}
