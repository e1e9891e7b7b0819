use motet::prelude::*;

#[derive(Reactive)]
struct Empty;

fn main() {}
