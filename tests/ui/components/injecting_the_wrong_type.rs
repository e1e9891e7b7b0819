use motet::prelude::*;

static THEME: InjectionKey<String> = InjectionKey::new("theme");

component! {
    App {
        setup {
            let theme: Option<u32> = inject(&THEME);
        }
    }
}

fn main() {}
