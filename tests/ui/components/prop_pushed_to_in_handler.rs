use motet::prelude::*;

component! {
    App {
        props { tags: Vec<u32> }
        template { <button @click={tags.push(1)}>More</button> }
    }
}

fn main() {}
