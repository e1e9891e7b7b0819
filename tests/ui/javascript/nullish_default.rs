use motet::prelude::*;

component! {
    App {
        props { note: Option<u32> }
        template { <p>{{ note ?? 0 }}</p> }
    }
}

fn main() {}
