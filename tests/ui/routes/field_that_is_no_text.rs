use motet::{prelude::*, router::*};

#[derive(Clone, PartialEq)]
struct Id(u32);

#[derive(Routes, Clone, PartialEq)]
enum Route {
    #[route("/users/:id", view = view! { User })]
    User { id: Id },
    #[route(not_found, view = view! { Lost })]
    Lost { url: String },
}

fn main() {}
