use motet::prelude::*;

#[composable]
async fn refresh(items: Ref<Vec<u32>>) {
    for item in items.value.iter_mut() {
        next_tick().await;
        *item += 1;
    }
}

fn main() {}
