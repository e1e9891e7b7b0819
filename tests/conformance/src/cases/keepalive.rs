//! `<KeepAlive>`.

use super::Tabs;
use crate::console::log;
use motet::prelude::*;

#[composable]
fn use_every_hook(name: &'static str) {
    on_mounted(|| log!("{name} mounted"));
    on_activated(|| log!("{name} activated"));
    on_deactivated(|| log!("{name} deactivated"));
    on_before_unmount(|| log!("{name} before unmount"));
    on_unmounted(|| log!("{name} unmounted"));
}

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

pub mod left_before_mount {
    use super::*;

    component! {
        pub App {
            setup {
                let (tab, redirects) = (ref_("a"), ref_(true));
                let redirect = |name: &'static str| {
                    if name == "b" && redirects.value {
                        redirects.value = false;
                        tab.value = "c";
                    }
                };
            }
            template {
                <Tabs :tab />
                <KeepAlive><Page :key={tab} :name={tab} @made={redirect} /></KeepAlive>
            }
        }

        Page {
            props { name: &'static str }
            emits { made(name: &'static str) }
            setup {
                let name = name.value;
                use_every_hook(name);
                emit.made(name);
            }
            template { <p>{{ name }}</p> }
        }
    }
}

pub mod unmount_order {
    use super::*;

    component! {
        pub App {
            setup { let (on, tab) = (ref_(true), ref_("a")); }
            template {
                <Tabs :tab />
                <button id="end" @click={on = false}>end</button>
                <KeepAlive v-if={on}><Page :key={tab} :name={tab} /></KeepAlive>
            }
        }

        Page {
            props { name: &'static str }
            setup { use_every_hook(name.value); }
            template { <p>{{ name }}</p> }
        }
    }
}
