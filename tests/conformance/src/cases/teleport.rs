//! `<Teleport>`.

use crate::console::log;
use motet::prelude::*;

pub mod disabled_order {
    use super::*;

    component! {
        pub App {
            setup { let inline = ref_(false); }
            template {
                <div>
                    <Teleport to="#overlay" :disabled={inline}>
                        <p id="first">first {{ inline }}</p>
                    </Teleport>
                    <Teleport to="#overlay"><p>second</p></Teleport>
                    <b>end</b>
                </div>
                <button @click={inline = !inline}>toggle</button>
            }
        }
    }
}

pub mod logical_parent {
    use super::*;

    static TITLE: InjectionKey<&str> = InjectionKey::new("title");

    component! {
        pub App {
            setup {
                let open = ref_(true);
                provide(&TITLE, "hello");
            }
            template {
                <div @click={log!("wrapper click")}>
                    <Teleport v-if={open} to="#overlay"><Modal @close={open = false} /></Teleport>
                </div>
                <button id="open" @click={open = true}>open</button>
            }
        }

        Modal {
            emits { close() }
            setup {
                let title = inject(&TITLE);
                on_unmounted(|| log!("unmounted"));
            }
            template { <p>{{ title }}<button id="close" @click={emit.close()}>close</button></p> }
        }
    }
}
