use motet::prelude::*;

component! {
    App {
        template { <td :colspan=2>Hello</td> }
    }
}

fn main() {}
