use motet::prelude::*;

component! {
    App {
        setup {
            let tags = use_tags();
            let add = || tags.value.push(1);
        }
        template { <p v-for={tag in tags} @click={add}>{{ tag }}</p> }
    }
}

fn main() {}
