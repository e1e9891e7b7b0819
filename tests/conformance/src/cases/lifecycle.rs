//! The hooks and their order.

use super::text_of;
use crate::console::log;
use motet::prelude::*;

pub mod branch_swap {
    use super::*;

    component! {
        pub App {
            setup { let first = ref_(true); }
            template {
                <button @click={first = !first}>swap</button>
                <Child v-if={first} name="a" />
                <Child v-else name="b" />
            }
        }

        Child {
            props { name: String }
            setup {
                log!("{name} setup");
                on_mounted(|| log!("{name} mounted"));
                on_before_unmount(|| log!("{name} before unmount"));
                on_unmounted(|| log!("{name} unmounted"));
            }
            template { <p>{{ name }}</p> }
        }
    }
}

pub mod composable_hooks {
    use super::*;

    #[composable]
    fn use_probe(source: ReadRef<i32>) {
        on_unmounted(|| log!("unmounted"));
        on_scope_dispose(|| log!("dispose"));
        on_mounted(|| {
            log!("mounted 2");
            watch(source, |now, _| log!("watch {now}"));
        });
    }

    component! {
        pub App {
            setup {
                let on = ref_(true);
                let n = ref_(0);
            }
            template {
                <button id="remove" @click={n += 1; on = false}>remove</button>
                <button id="inc" @click={n += 1}>inc</button>
                <Child v-if={on} :n />
            }
        }

        Child {
            props { n: i32 }
            setup {
                on_mounted(|| log!("mounted 1"));
                use_probe(n);
                on_mounted(|| log!("mounted 3"));
                on_before_unmount(|| log!("before unmount"));
            }
            template { <p>{{ n }}</p> }
        }
    }
}

pub mod mount_unmount {
    use super::*;

    #[composable]
    fn use_log(name: &'static str) {
        log!("{name} setup");
        on_before_mount(|| log!("{name} before mount"));
        on_mounted(|| log!("{name} mounted"));
        on_before_unmount(|| log!("{name} before unmount"));
        on_unmounted(|| log!("{name} unmounted"));
    }

    component! {
        pub App {
            setup {
                let on = ref_(true);
                use_log("app");
            }
            template {
                <button @click={on = !on}>toggle</button>
                <Branch v-if={on} />
            }
        }

        Branch {
            setup { use_log("branch"); }
            template { <div><Leaf name="a" /><Leaf name="b" /></div> }
        }

        Leaf {
            props { name: &'static str }
            setup { use_log(name.value); }
            template { <i>{{ name }}</i> }
        }
    }
}

pub mod update_isolation {
    use super::*;

    component! {
        pub App {
            setup {
                let (own, unused) = (ref_(0), ref_(0));
                on_updated(|| log!("parent updated"));
            }
            template {
                <button id="parent" @click={own += 1}>{{ own }}</button>
                <button id="unused" @click={unused += 1}>unused</button>
                <Child name="a" />
                <Child name="b" />
            }
        }

        Child {
            props { name: String }
            setup {
                let n = ref_(0);
                on_updated(|| log!("{name} updated"));
            }
            template { <button :id={name} @click={n += 1}>{{ n }}</button> }
        }
    }
}

pub mod update_order {
    use super::*;

    component! {
        pub App {
            setup {
                let n = ref_(0);
                let out = element_ref();
                on_before_update(|| log!("parent before update dom={}", text_of(out)));
                on_updated(|| log!("parent updated dom={}", text_of(out)));
            }
            template {
                <div ref={out} :title={n}><b>{{ n }}</b><Child :n /></div>
                <button @click={n += 1}>inc</button>
            }
        }

        Child {
            props { n: i32 }
            setup {
                on_before_update(|| log!("child before update"));
                on_updated(|| log!("child updated"));
            }
            template { <i :title={n}>{{ n }}</i> }
        }
    }
}

pub mod write_in_hooks {
    use super::*;

    component! {
        pub App {
            setup {
                let n = ref_(0);
                let out = element_ref();
                on_before_mount(|| n.value = 1);
                on_mounted(|| {
                    log!("mounted dom={}", text_of(out));
                    n.value = 2;
                });
                on_updated(|| log!("updated dom={}", text_of(out)));
            }
            template { <p ref={out}>{{ n }}</p> }
        }
    }
}
