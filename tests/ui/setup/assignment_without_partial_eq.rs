use motet::prelude::*;

struct Socket;

component! {
    App {
        setup {
            let socket = ref_(Socket);
            socket.value = Socket;
        }
    }
}

fn main() {}
