//! `provide` and `inject`.

use crate::console::log;
use motet::prelude::*;

pub mod reactive {
    use super::*;

    static COUNT: InjectionKey<ReadRef<i32>> = InjectionKey::new("count");
    static SNAPSHOT: InjectionKey<i32> = InjectionKey::new("snapshot");
    static BUMP: InjectionKey<Callback<dyn Fn()>> = InjectionKey::new("bump");

    component! {
        pub App {
            setup {
                let count = ref_(0);
                provide(&COUNT, readonly(count));
                provide(&SNAPSHOT, count.value);
                provide(&BUMP, Callback::new(|| count.value += 1));
            }
            template {
                <Child />
                <Child v-if={count > 0} />
            }
        }

        Child {
            setup {
                let count = inject(&COUNT).expect("App provides it");
                let snapshot = inject(&SNAPSHOT);
                let bump = inject(&BUMP).expect("App provides it");
            }
            template { <button @click={bump}>{{ count }},{{ snapshot }}</button> }
        }
    }
}

pub mod shadow_default {
    use super::*;

    static DEPTH: InjectionKey<u32> = InjectionKey::new("depth");
    static LABEL: InjectionKey<&str> = InjectionKey::new("label");

    component! {
        pub App {
            setup {
                provide(&DEPTH, 1);
                log!("app {}", inject_or(&DEPTH, 0));
            }
            template {
                <Middle />
                <Leaf />
            }
        }

        Middle {
            setup {
                provide(&DEPTH, 2);
                provide(&LABEL, "given");
                log!("middle {}", inject_or(&DEPTH, 0));
            }
            template { <Leaf /> }
        }

        Leaf {
            setup {
                let depth = inject_or(&DEPTH, 0);
                let label = inject_or_else(&LABEL, || {
                    log!("factory");
                    "made"
                });
            }
            template { <p>{{ depth }},{{ label }}</p> }
        }
    }
}
