use motet::prelude::*;

component! {
    Field {
        models { text: String [upper] }
        template { <p>{{ text }}</p> }
    }

    App {
        setup {
            let count = ref_(1_u32);
        }
        template { <Field v-model={count} /> }
    }
}

fn main() {}
