//! What a parent gives and a component does not declare.

use crate::console::log;
use motet::prelude::*;

pub mod inherit_false {
    use super::*;

    component! {
        pub App {
            setup { let hint = ref_(String::from("a")); }
            template {
                <Child label="Name" class="wide" :placeholder={hint} @click={hint += "!"} />
            }
        }

        Child {
            props { label: String }
            template {
                <div class="field"><b>{{ label }}</b><input class="control" v-bind={attrs} /></div>
            }
        }
    }
}

pub mod merge {
    use super::*;

    component! {
        pub App {
            setup { let on = ref_(true); }
            template {
                <Child
                    id="outer"
                    :class={ on: on }
                    :style={ color: if on { "red" } else { "green" } }
                    :title={on.then_some("yes")}
                    @click={log!("parent"); on = !on}
                />
            }
        }

        Child {
            setup { let clicks = ref_(0); }
            template {
                <button
                    id="inner"
                    :class={format!("own{clicks}")}
                    style="color: blue; width: 10px"
                    @click={log!("child"); clicks += 1}
                >go</button>
            }
        }
    }
}

pub mod through_component {
    use super::*;

    component! {
        pub App {
            setup { let link = ref_(false); }
            template { <Outer id="target" class="app" :link @click={link = !link} /> }
        }

        // Only HTML attributes fall through, so `link` is declared on the way.
        Outer {
            props { link: bool }
            template { <Inner class="outer" :link /> }
        }

        Inner {
            props { link: bool }
            template {
                <a v-if={link} class="link">link</a>
                <span v-else class="plain">plain</span>
            }
        }
    }
}
