use motet::{prelude::*, router::*};

#[derive(Routes, Clone, PartialEq)]
enum Route {
    #[route("users", view = View::default())]
    Users,
    #[route(not_found, view = View::default())]
    NotFound { url: String },
}

fn main() {
    let _: Option<(Route, View)> = None;
}
