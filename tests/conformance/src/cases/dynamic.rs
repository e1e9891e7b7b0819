//! `<component :is>`.

use crate::console::log;
use motet::prelude::*;

pub mod component {
    use super::*;

    component! {
        pub App {
            setup { let first = ref_(true); }
            template {
                <component :is={if first { Tally } else { Plain }} label="x">slot</component>
                <component
                    :is={if first { "h1" } else { "h2" }}
                    class="title"
                >{{ first }}</component>
                <button @click={first = !first}>switch</button>
            }
        }

        Plain {
            props { label: String }
            template { <i>{{ label }}<slot /></i> }
        }

        Tally {
            props { label: String }
            setup {
                let n = ref_(0);
                on_unmounted(|| log!("tally unmounted"));
            }
            template { <p @click={n += 1}>{{ label }}{{ n }}<slot /></p> }
        }
    }
}
