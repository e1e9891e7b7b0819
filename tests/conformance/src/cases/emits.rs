//! A component's own events.

use crate::console::log;
use motet::prelude::*;

pub mod sync_once {
    use super::*;

    component! {
        pub App {
            template {
                <div @pick-item={log!("bubbled")}>
                    <Child
                        @pick-item={|id, name| log!("picked {id} {name}")}
                        @close.once={log!("close")}
                        @click={log!("click listener")}
                    />
                </div>
            }
        }

        Child {
            emits { pick_item(u32, &'static str), close(), click(), unheard() }
            setup {
                let go = || {
                    emit.pick_item(4, "four");
                    emit.close();
                    emit.unheard();
                    log!("emitted");
                };
            }
            template { <button @click={go}>go</button> }
        }
    }
}
