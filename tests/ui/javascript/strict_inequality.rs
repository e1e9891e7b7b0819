use motet::prelude::*;

component! {
    App {
        setup {
            let count = ref_(0);
        }
        template { <p v-if="count !== 0">Some</p> }
    }
}

fn main() {}
