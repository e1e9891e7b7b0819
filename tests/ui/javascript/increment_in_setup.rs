use motet::prelude::*;

component! {
    App {
        setup {
            let count = ref_(0);
            let increment = || count.value++;
        }
        template { <button @click={increment}>More</button> }
    }
}

fn main() {}
