use motet::prelude::*;

component! {
    Editor {
        emits { saved(u32), closed() }
        template { <button @click={emit.saved(1)} @blur={emit.closed()} /> }
    }

    App {
        template { <Editor @closed={|id| println!("{id}")} /> }
    }
}

fn main() {}
