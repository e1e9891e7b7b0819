use motet::prelude::*;

component! {
    App {
        setup {
            let count = ref_(0);
        }
        template { <button @click={this.count += 1}>More</button> }
    }
}

fn main() {}
