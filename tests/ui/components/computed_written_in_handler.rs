use motet::prelude::*;

component! {
    App {
        setup {
            let doubled = computed(|| 2);
        }
        template { <button @click={doubled = 0}>Reset</button> }
    }
}

fn main() {}
