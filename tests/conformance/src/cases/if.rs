//! `v-if`.

use crate::console::log;
use motet::prelude::*;

pub mod chain_identity {
    use super::*;

    component! {
        pub App {
            setup { let n = ref_(0); }
            template {
                <div>
                    <b>start</b>
                    <p v-if={n < 2}>low {{ n }}</p>
                    <p v-else-if={n == 2}>two</p>
                    <template v-else-if={n == 3}>text<i>three</i></template>
                    <p v-else>high</p>
                    <b>end</b>
                </div>
                <button @click={n += 1}>inc</button>
            }
        }
    }
}

pub mod guards_content {
    use super::*;

    component! {
        pub App {
            setup {
                let names = ref_(vec!["ann", "bob"]);
                let index = ref_(1);
                let name_at = |at: usize| {
                    if at >= names.value.len() {
                        log!("out of range");
                    }
                    names.value.get(at).copied().unwrap_or_default()
                };
            }
            template {
                <div v-if={index < names.len()}>
                    <p>{{ name_at(index) }}</p>
                    <Child :name={name_at(index)} />
                </div>
                <button id="pop" @click={names.pop();}>pop</button>
                <button id="first" @click={index = 0}>first</button>
                <button id="far" @click={names[0] = "cy"; index = 5}>far</button>
            }
        }

        Child {
            props { name: String }
            setup { watch(name, |now, _| log!("child {now}")); }
            template { <i>{{ name }}</i> }
        }
    }
}
