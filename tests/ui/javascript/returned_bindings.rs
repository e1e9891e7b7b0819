use motet::prelude::*;

component! {
    App {
        setup {
            let count = ref_(0);
            let step = 1;
            return { count, step };
        }
        template { <p>{{ count + step }}</p> }
    }
}

fn main() {}
