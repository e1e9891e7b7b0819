use motet::prelude::*;

#[derive(PartialEq)]
struct Socket(u8);

component! {
    App {
        setup {
            let socket = ref_(Socket(0));
            watch(socket, async |socket, _| println!("{}", socket.0));
        }
    }
}

fn main() {}
