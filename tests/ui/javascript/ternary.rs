use motet::prelude::*;

component! {
    App {
        setup {
            let open = ref_(false);
        }
        template { <p>{{ open ? "Close" : "Open" }}</p> }
    }
}

fn main() {}
