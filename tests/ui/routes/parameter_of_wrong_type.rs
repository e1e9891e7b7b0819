use motet::{prelude::*, router::*};

#[derive(Routes, Clone, PartialEq)]
enum Route {
    #[route("/users/:user", component = UserPage)]
    User { user: String },
    #[route(not_found, view = View::default())]
    NotFound { url: String },
}

component! { UserPage { props { user: u32 } } }

fn main() {
    let _: Option<(Route, View)> = None;
}
