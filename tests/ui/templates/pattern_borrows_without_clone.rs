use motet::prelude::*;

component! {
    App {
        setup { let error = ref_(None::<std::io::Error>); }
        template { <p v-if={let Some(error) = &error}>{{ error }}</p> }
    }
}

fn main() {}
