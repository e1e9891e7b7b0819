use motet::prelude::*;

component! {
    App {
        setup {
            let title = ref_(String::new());
            let trimmed = title.value.trim();
            println!("{trimmed}");
        }
    }
}

fn main() {}
