use motet::router::Routes;

#[derive(Routes, Clone, PartialEq)]
enum Route {
    #[route("users", view = motet::View::default())]
    Relative,
    #[route("/users/{id}", view = motet::View::default())]
    Braced { id: u32 },
    #[route("/search?q", view = motet::View::default())]
    Query { q: String },
    #[route("/about", componnt = About)]
    Misspelt,
    #[route("/posts/:id", view = motet::View::default())]
    Tuple(u32),
    Bare,
}

fn main() {
    motet::router::create_router::<Route>(motet::router::History::web());
}
