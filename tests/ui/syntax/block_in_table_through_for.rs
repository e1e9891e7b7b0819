use motet::prelude::*;

component! {
    App {
        template { <table><div v-for={n in 0..3}>{{ n }}</div></table> }
    }
}

fn main() {}
