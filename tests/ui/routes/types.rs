use motet::{prelude::*, router::*};

#[derive(Clone, PartialEq)]
struct Colour;

#[derive(Routes, Clone, PartialEq)]
enum Route {
    #[route("/paints/:colour", view = View::default())]
    Paint { colour: Colour },
    #[route("/users/:user", component = UserPage)]
    User { user: String },
}

component! { UserPage { props { user: u32 } } }

fn main() {
    create_router::<Route>(History::web());
}
