use motet::prelude::*;

component! {
    App {
        template { <a @click="$event.prevent_default()">Save</a> }
    }
}

fn main() {}
