use motet::prelude::*;

#[derive(Reactive)]
struct User {
    #[reactive(nestd)]
    tags: Vec<String>,
}

fn main() {}
