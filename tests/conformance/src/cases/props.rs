//! Props.

use super::text_of;
use crate::console::log;
use motet::prelude::*;

pub mod defaults_boolean {
    use super::*;

    component! {
        pub App {
            setup {
                let size = ref_(Some(7));
                let withdraw = || size.value = None;
            }
            template {
                <Child />
                <Child active :shown={false} item-label="x" />
                <Child :size />
                <button id="withdraw" @click={withdraw}>withdraw</button>
                <button id="zero" @click={size = Some(0)}>zero</button>
            }
        }

        Child {
            props { active: bool, shown: bool = true, size: u32 = 3, item_label: String = "none" }
            template { <p>{{ active }},{{ shown }},{{ size }},{{ item_label }}</p> }
        }
    }
}

pub mod reactivity {
    use super::*;

    component! {
        pub App {
            setup { let n = ref_(0); }
            template {
                <button @click={n += 1}>inc</button>
                <Child :n :big={n >= 2} />
            }
        }

        Child {
            props { n: i32, big: bool }
            setup {
                let initial = ref_(n.value);
                let double = computed(|| n.value * 2);
                watch_effect(|| log!("big {big}"));
            }
            template { <p>{{ n }},{{ initial }},{{ double }}</p> }
        }
    }
}

pub mod watch_order {
    use super::*;

    component! {
        pub App {
            setup {
                let n = ref_(0);
                watch(n, |_, _| log!("parent pre"));
            }
            template {
                <button @click={n += 1}>inc</button>
                <Child :n />
            }
        }

        Child {
            props { n: i32 }
            setup {
                let out = element_ref();
                watch(n, |now, _| log!("child post {now} dom={}", text_of(out))).flush(Flush::Post);
                watch(n, |now, _| log!("child pre {now} dom={}", text_of(out)));
            }
            template { <p ref={out}>{{ n }}</p> }
        }
    }
}
