use motet::prelude::*;

async fn load(_: &mut Vec<u32>) {}

component! {
    App {
        setup {
            let items = ref_(Vec::new());
        }
        template { <button @click={load(&mut items).await}>Load</button> }
    }
}

fn main() {}
