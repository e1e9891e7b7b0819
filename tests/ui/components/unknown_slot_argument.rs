use motet::prelude::*;

component! {
    List {
        slots { row(item: u32) }
        template { <slot name="header" /><slot name="row" :item={1} /> }
    }

    App {
        template { <List><template #row={itme}>{{ itme }}</template></List> }
    }
}

fn main() {}
