use motet::prelude::*;

component! {
    App {
        setup {
            let count = ref_(0_u32);
        }
        template { <button @click={count = true}>Reset</button> }
    }
}

fn main() {}
