use motet::{prelude::*, router::*};

#[derive(Routes, Clone, PartialEq)]
enum Route {
    #[route("/files/*path", view = View::default())]
    File { path: String },
    #[route(not_found, view = View::default())]
    NotFound { url: String },
}

fn main() {
    let _: Option<(Route, View)> = None;
}
