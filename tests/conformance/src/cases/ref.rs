//! Writes to refs.

use crate::console::log;
use motet::prelude::*;

pub mod same_value {
    use super::*;

    #[derive(Reactive)]
    struct State {
        on: bool,
    }

    component! {
        pub App {
            setup {
                let n = ref_(1);
                let text = ref_(String::from("ab"));
                let state = reactive(State { on: true });
                watch_sync_effect(|| log!("effect {n} {text} {}", state.on));
                let write = |value, tail, on| {
                    n.value = value;
                    text.value = format!("a{tail}");
                    state.on.value = on;
                };
            }
            template {
                <button id="same" @click={write(1, "b", true)}>same</button>
                <button id="new" @click={write(2, "c", false)}>new</button>
            }
        }
    }
}

pub mod shallow_trigger {
    use super::*;

    component! {
        pub App {
            setup {
                let list = ref_(vec![1]);
                watch(list, |now, _| log!("watch {}", now.len()));
                let push = || list.update_untracked(|list| list.push(0));
                let trigger = || list.trigger();
            }
            template {
                <p>{{ list.len() }}</p>
                <button id="push" @click={push}>push</button>
                <button id="trigger" @click={trigger}>trigger</button>
                <button id="replace" @click={list = vec![]}>replace</button>
            }
        }
    }
}
