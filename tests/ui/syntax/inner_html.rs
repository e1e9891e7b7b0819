use motet::prelude::*;

component! {
    App {
        template { <p :innerHTML={"<b>"} /> }
    }
}

fn main() {}
