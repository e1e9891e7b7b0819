use motet::prelude::*;

component! {
    App {
        setup {
            let items = ref_(vec![1]);
        }
        template { <li v-for={item of items}>{{ item }}</li> }
    }
}

fn main() {}
