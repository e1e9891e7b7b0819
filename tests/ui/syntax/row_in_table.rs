use motet::prelude::*;

component! {
    App {
        template { <table><tr><td>One</td></tr></table> }
    }
}

fn main() {}
