use motet::{prelude::*, router::*};

#[derive(Routes, Clone, PartialEq)]
enum Route {
    #[route("/users/:id", view = View::default())]
    User { id: u32 },
    #[route(not_found, view = View::default())]
    NotFound { url: String },
}

fn main() {
    let _ = view! { <RouterLink :to={Route::User {}} /> };
}
