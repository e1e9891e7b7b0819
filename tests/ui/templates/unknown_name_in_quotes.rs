use motet::prelude::*;

component! {
    App {
        setup {
            let count = ref_(0);
        }
        template { <p v-if="cuont > 0">Hello</p> }
    }
}

fn main() {}
