use motet::prelude::*;

component! {
    App {
        emits { saved: u32 }
        template { <button @click={emit.saved(1)} /> }
    }
}

fn main() {}
