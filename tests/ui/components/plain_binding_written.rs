use motet::prelude::*;

component! {
    App {
        setup {
            let count = 0;
        }
        template { <button @click={count += 1}>More</button> }
    }
}

fn main() {}
