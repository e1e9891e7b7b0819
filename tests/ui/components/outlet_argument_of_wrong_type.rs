use motet::prelude::*;

component! {
    App {
        slots { row(item: u32) }
        template { <slot name="row" :item={true} /> }
    }
}

fn main() {}
