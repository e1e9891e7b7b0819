use motet::prelude::*;

static SIZE: InjectionKey<u32> = InjectionKey::new("size");

component! {
    App {
        setup {
            let size = ref_(1);
            watch(size, |new, _| provide(&SIZE, *new));
        }
    }
}

fn main() {}
