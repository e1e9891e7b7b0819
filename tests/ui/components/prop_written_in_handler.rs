use motet::prelude::*;

component! {
    App {
        props { size: u32 }
        template { <button @click={size += 1}>More</button> }
    }
}

fn main() {}
