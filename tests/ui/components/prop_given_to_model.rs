use motet::prelude::*;

component! {
    Field {
        models { text: String [upper] }
        template { <p>{{ text }}</p> }
    }

    App {
        props { name: String }
        template { <Field v-model={name} /> }
    }
}

fn main() {}
