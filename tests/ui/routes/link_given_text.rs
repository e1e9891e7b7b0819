use motet::{prelude::*, router::*};

#[derive(Routes, Clone, PartialEq)]
enum Route {
    #[route("/", view = view! { Home })]
    Home,
    #[route(not_found, view = view! { Lost })]
    Lost { url: String },
}

component! {
    App { template { <RouterLink to="/x">Go</RouterLink> } }
}

fn main() {}
