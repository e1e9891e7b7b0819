use motet::prelude::*;

component! {
    App {
        setup {
            let mut count = 0;
            let add = || count += 1;
        }
        template { <button @click={add}>{{ count }}</button> }
    }
}

fn main() {}
