use motet::prelude::*;

component! {
    App {
        template {
            <p>see https://example.org/x</p>
            <p>Bye</p>
        }
    }
}

fn main() {}
