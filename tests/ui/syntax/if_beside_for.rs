use motet::prelude::*;

component! {
    App {
        template { <li v-for={n in 0..3} v-if={n > 1}>{{ n }}</li> }
    }
}

fn main() {}
