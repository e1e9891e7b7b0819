use motet::prelude::*;

component! {
    App {
        expose { count: Ref<u32> }
    }
}

fn main() {}
