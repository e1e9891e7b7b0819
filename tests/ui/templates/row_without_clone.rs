use motet::prelude::*;

component! {
    App {
        setup { let errors = ref_(Vec::<std::io::Error>::new()); }
        template { <p v-for={error in errors}>{{ error }}</p> }
    }
}

fn main() {}
