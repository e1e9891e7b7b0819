use motet::prelude::*;

#[derive(Reactive)]
enum Theme {
    Dark,
}

fn main() {}
