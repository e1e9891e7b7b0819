use motet::prelude::*;

component! {
    App {
        setup {
            let count = ref_(0);
        }
        template { <button @click={count++}>More</button> }
    }
}

fn main() {}
