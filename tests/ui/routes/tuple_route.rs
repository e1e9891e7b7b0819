use motet::{prelude::*, router::*};

#[derive(Routes, Clone, PartialEq)]
enum Route {
    #[route("/posts/:id", view = View::default())]
    Post(u32),
    #[route(not_found, view = View::default())]
    NotFound { url: String },
}

fn main() {
    let _: Option<(Route, View)> = None;
}
