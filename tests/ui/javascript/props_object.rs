use motet::prelude::*;

component! {
    App {
        props { title: String }
        template { <p>{{ props.title }}</p> }
    }
}

fn main() {}
