use motet::{prelude::*, router::*};

#[derive(Clone, PartialEq)]
enum Tab {
    Posts,
}

#[derive(Routes, Clone, PartialEq)]
enum Route {
    #[route("/users")]
    User {
        #[route(nested)]
        tab: Tab,
    },
    #[route(not_found, view = view! { Lost })]
    Lost { url: String },
}

fn main() {}
