use motet::prelude::*;

component! {
    App {
        template "mistake_in_template_file.html"
    }
}

fn main() {}
