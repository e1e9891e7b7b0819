use motet::prelude::*;

component! {
    App {
        setup {
            let save = || on_unmounted(|| ());
        }
        template { <button @click={save}>Save</button> }
    }
}

fn main() {}
