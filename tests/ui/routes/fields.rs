use motet::router::Routes;

#[derive(Routes, Clone, PartialEq)]
enum Route {
    #[route("/users/:naem", view = motet::View::default())]
    Misspelt { name: String },
    #[route("/search", view = motet::View::default())]
    Unplaced { text: String },
    #[route("/files/*path", view = motet::View::default())]
    Rest { path: String },
    #[route("/search/", view = motet::View::default())]
    Again,
    #[route("/blank")]
    Blank,
    #[route(not_found, view = motet::View::default())]
    NotFound,
}

fn main() {}
