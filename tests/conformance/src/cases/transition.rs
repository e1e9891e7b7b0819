//! `<Transition>`.

use crate::console::log;
use motet::prelude::*;

pub mod classes {
    use super::*;

    component! {
        pub App {
            setup { let on = ref_(false); }
            template {
                <button @click={on = !on}>toggle</button>
                <Transition
                    name="fade"
                    :duration={100}
                    @before-enter={log!("before enter")}
                    @after-enter={log!("after enter")}
                    @before-leave={log!("before leave")}
                    @after-leave={log!("after leave")}
                >
                    <p v-if={on} class="box">hi</p>
                </Transition>
            }
        }
    }
}
