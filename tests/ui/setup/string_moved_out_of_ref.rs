use motet::prelude::*;

component! {
    App {
        setup {
            let name = ref_(String::new());
            let copy = computed(|| name.value);
        }
        template { <p>{{ copy }}</p> }
    }
}

fn main() {}
