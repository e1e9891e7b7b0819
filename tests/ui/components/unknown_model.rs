use motet::prelude::*;

component! {
    Field {
        models { text: String [upper] }
        template { <p>{{ text }}</p> }
    }

    App {
        setup {
            let name = ref_(String::new());
        }
        template { <Field v-model:txet={name} /> }
    }
}

fn main() {}
