use motet::prelude::*;

static SIZE: InjectionKey<u32> = InjectionKey::new("size");

component! {
    App {
        setup {
            spawn(async { println!("{:?}", inject(&SIZE)) });
        }
    }
}

fn main() {}
