use motet::prelude::*;

#[derive(Reactive)]
struct User<'a> {
    name: &'a str,
}

fn main() {}
