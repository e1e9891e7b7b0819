use motet::{prelude::*, router::*};

#[derive(Routes, Clone, PartialEq)]
enum Route {
    #[route(not_found, view = View::default())]
    NotFound,
}

fn main() {
    let _: Option<(Route, View)> = None;
}
