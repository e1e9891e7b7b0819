//! `v-show`.

use motet::prelude::*;

pub mod own_display {
    use super::*;

    component! {
        pub App {
            setup {
                let on = ref_(false);
                let display = ref_("flex");
            }
            template {
                <p v-show={on}>plain</p>
                <p v-show={on} style="display: grid; color: red">static</p>
                <p v-show={on} :style={ display: display }>bound</p>
                <button id="toggle" @click={on = !on}>toggle</button>
                <button id="inline" @click={display = "inline"}>inline</button>
            }
        }
    }
}
