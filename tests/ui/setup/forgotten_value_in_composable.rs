use motet::prelude::*;

#[composable]
fn use_doubled(count: Ref<u32>) -> ReadRef<u32> {
    computed(|| count * 2)
}

fn main() {}
