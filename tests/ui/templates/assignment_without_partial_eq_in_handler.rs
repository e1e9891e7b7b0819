use motet::prelude::*;

struct Socket;

component! {
    App {
        setup {
            let socket = ref_(Socket);
        }
        template { <button @click={socket = Socket}>Reconnect</button> }
    }
}

fn main() {}
