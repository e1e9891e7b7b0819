use motet::prelude::*;

component! {
    App {
        template { <div class="a" <p>Hello</p></div> }
    }
}

fn main() {}
