use motet::prelude::*;

#[derive(Clone, PartialEq)]
struct Date;

component! {
    Calendar { models { day: Date } }
}

component! {
    App {
        template { <Calendar /> }
    }
}

fn main() {}
