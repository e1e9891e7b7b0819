use motet::prelude::*;

component! {
    App {
        setup {
            function save() {}
        }
        template { <button @click={save}>Save</button> }
    }
}

fn main() {}
