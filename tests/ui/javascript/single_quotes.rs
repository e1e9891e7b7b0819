use motet::prelude::*;

component! {
    App {
        template { <p :title={'text'}>Hello</p> }
    }
}

fn main() {}
