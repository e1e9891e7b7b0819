use motet::prelude::*;

component! {
    App {
        template { <button onclick="save()">Save</button> }
    }
}

fn main() {}
