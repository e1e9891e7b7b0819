//! `:key` outside a list.

use crate::console::log;
use motet::prelude::*;

pub mod remount {
    use super::*;

    component! {
        pub App {
            setup { let version = ref_(0); }
            template {
                <div><Child :key={version} /></div>
                <div><input :key={version} /></div>
                <button id="bump" @click={version += 1}>bump</button>
                <button id="revert" @click={version += 1; version -= 1}>revert</button>
            }
        }

        Child {
            setup {
                let n = ref_(0);
                on_mounted(|| log!("mounted"));
                on_unmounted(|| log!("unmounted at {n}"));
            }
            template { <p @click={n += 1}>{{ n }}</p> }
        }
    }
}
