use motet::prelude::*;

fn first_word(text: &str) -> &str {
    text.split(' ').next().unwrap_or_default()
}

component! {
    App {
        setup {
            let title = ref_(String::new());
            let word = first_word(&title.value);
            println!("{word}");
        }
    }
}

fn main() {}
