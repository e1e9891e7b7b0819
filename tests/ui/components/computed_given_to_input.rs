use motet::prelude::*;

component! {
    App {
        setup {
            let name = computed(|| String::from("Ada"));
        }
        template { <input v-model={name} /> }
    }
}

fn main() {}
