use motet::prelude::*;

component! {
    Counter {
        props { step: u32 }
        template { <b>{{ step }}</b> }
    }

    App {
        template { <Counter step="2" /> }
    }
}

fn main() {}
