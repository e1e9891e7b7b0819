use motet::prelude::*;

component! {
    App {
        template { <button @click={on_mounted(|| ())}>Save</button> }
    }
}

fn main() {}
