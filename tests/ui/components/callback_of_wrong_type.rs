use motet::prelude::*;

component! {
    Price { props { format: fn(u32) -> String } }
}

component! {
    App {
        template { <Price :format={|cents| cents} /> }
    }
}

fn main() {}
