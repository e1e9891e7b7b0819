use motet::prelude::*;

component! {
    Timer {
        expose { seconds: Ref<u32> }
        setup {
            let seconds = ref_(0);
            let secret = ref_(1);
        }
        template { {{ secret }} }
    }

    App {
        setup {
            let timer = component_ref::<Timer>();
            let read = || timer.value.unwrap().secret;
        }
        template { <Timer ref={timer} /> }
    }
}

fn main() {}
