use motet::prelude::*;

fn greeting() -> View {
    view! { <p>{{ greet() }}</p> }
}

fn main() {}
