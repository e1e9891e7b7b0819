use motet::prelude::*;

static THEME: InjectionKey<String> = InjectionKey::new("theme");

component! {
    App {
        setup {
            provide(&THEME, 1);
        }
    }
}

fn main() {}
