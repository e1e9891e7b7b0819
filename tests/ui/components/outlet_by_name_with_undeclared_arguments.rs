use motet::prelude::*;

component! {
    Table { template { <slot :name={"price"} :row={1} /> } }
}

fn main() {}
