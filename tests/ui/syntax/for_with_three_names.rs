use motet::prelude::*;

component! {
    App {
        setup {
            let items = ref_(vec![(1, 2, 3)]);
        }
        template { <li v-for={(item, key, index) in items}>{{ item }}</li> }
    }
}

fn main() {}
