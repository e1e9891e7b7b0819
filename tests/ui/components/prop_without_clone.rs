use motet::prelude::*;

struct Socket;

component! {
    Status { props { socket: Socket } }
}

component! {
    App {
        setup {
            let socket = Socket;
        }
        template { <Status :socket /> }
    }
}

fn main() {}
