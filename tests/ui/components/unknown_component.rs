use motet::prelude::*;

component! {
    App {
        template { <Crad /> }
    }
}

fn main() {}
