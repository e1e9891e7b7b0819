use motet::prelude::*;

component! {
    App {
        setup {
            let count = ref_(0);
            let doubled = computed(() => count.value * 2);
        }
        template { <p>{{ doubled }}</p> }
    }
}

fn main() {}
