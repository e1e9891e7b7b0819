use motet::prelude::*;

component! {
    App {
        template { <table><tr v-for={n in 0..3}><td>{{ n }}</td></tr></table> }
    }
}

fn main() {}
