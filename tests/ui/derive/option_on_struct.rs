use motet::prelude::*;

#[derive(Reactive)]
#[reactive(nested)]
struct User {
    name: String,
}

fn main() {}
