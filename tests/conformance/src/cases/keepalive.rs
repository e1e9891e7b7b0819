//! `<KeepAlive>`.

use crate::console::log;
use motet::prelude::*;

pub mod hooks {
    use super::*;

    #[composable]
    fn use_log(name: &'static str) {
        on_mounted(|| log!("{name} mounted"));
        on_activated(|| log!("{name} activated"));
        on_deactivated(|| log!("{name} deactivated"));
        on_unmounted(|| log!("{name} unmounted"));
    }

    component! {
        pub App {
            setup { let on = ref_(true); }
            template {
                <KeepAlive><Page v-if={on} /></KeepAlive>
                <button @click={on = !on}>toggle</button>
            }
        }

        Page {
            setup {
                let n = ref_(0);
                use_log("page");
            }
            template { <p @click={n += 1}>{{ n }}<Leaf /></p> }
        }

        Leaf {
            setup { use_log("leaf"); }
            template { <i>leaf</i> }
        }
    }
}

pub mod max {
    use super::*;

    component! {
        pub App {
            setup { let tab = ref_("a"); }
            template {
                <button
                    v-for={name in ["a", "b", "c"]}
                    :id={name}
                    :key={name}
                    @click={tab = name}
                >go</button>
                <KeepAlive :max={2}><Page :key={tab} :name={tab} /></KeepAlive>
            }
        }

        Page {
            props { name: &'static str }
            setup {
                let name = name.value;
                let n = ref_(0);
                on_mounted(|| log!("{name} mounted"));
                on_unmounted(|| log!("{name} unmounted"));
            }
            template { <p @click={n += 1}>{{ name }}{{ n }}</p> }
        }
    }
}
