use motet::prelude::*;

#[composable]
struct Counter;

fn main() {}
