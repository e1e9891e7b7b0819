use motet::prelude::*;

fn doubled(count: Ref<u32>) -> u32 {
    count.value * 2
}

fn main() {}
