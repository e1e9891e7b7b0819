use motet::prelude::*;

component! {
    App {
        setup { let count = ref_(1u8); }
        template { <select v-model={count}><option :value={"a"} /></select> }
    }
}

fn main() {}
