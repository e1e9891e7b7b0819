use motet::prelude::*;

component! {
    App {
        setup {
            let mode = ref_("dark");
        }
        template { <p v-if="mode == 'dark'">Hello</p> }
    }
}

fn main() {}
