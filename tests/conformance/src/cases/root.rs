//! Components with several roots, or none.

use motet::prelude::*;

pub mod multi_empty {
    use super::*;

    component! {
        pub App {
            setup {
                let on = ref_(true);
                let full = ref_(false);
            }
            template {
                <div>
                    <b>start</b>
                    <template v-if={on}><Many :full /><Maybe :full /></template>
                    <b>end</b>
                </div>
                <button id="full" @click={full = !full}>full</button>
                <button id="toggle" @click={on = !on}>toggle</button>
            }
        }

        Many {
            props { full: bool }
            template { <i v-if={full}>first</i>text<u>last</u> }
        }

        Maybe {
            props { full: bool }
            template { <p v-if={full}>maybe</p> }
        }
    }
}
