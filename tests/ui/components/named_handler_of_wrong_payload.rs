use motet::prelude::*;

component! {
    Editor {
        emits { saved(u32), closed() }
        template { <button @click={emit.saved(1)} @blur={emit.closed()} /> }
    }

    App {
        setup {
            let save = |name: String| println!("{name}");
        }
        template { <Editor @saved={save} /> }
    }
}

fn main() {}
