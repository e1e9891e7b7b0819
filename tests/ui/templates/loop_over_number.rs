use motet::prelude::*;

component! {
    App {
        template { <li v-for={n in 10}>{{ n }}</li> }
    }
}

fn main() {}
