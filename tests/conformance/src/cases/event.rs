//! DOM listeners and their modifiers.

use crate::console::log;
use motet::prelude::*;

pub mod exact_buttons {
    use super::*;

    component! {
        pub App {
            template {
                <button
                    @click.ctrl={log!("ctrl")}
                    @click.ctrl.exact={log!("ctrl exact")}
                    @click.exact={log!("no keys")}
                    @mousedown.right={log!("right")}
                    @dblclick={log!("double")}
                >go</button>
            }
        }
    }
}

pub mod key_filters {
    use super::*;

    component! {
        pub App {
            setup { let report = |event: Event| log!("prevented {}", event.default_prevented()); }
            template {
                <div @keydown={report}>
                    <input
                        @keydown.prevent.enter={log!("enter")}
                        @keydown.delete={log!("delete")}
                        @keydown.esc.space={log!("esc or space")}
                        @keyup.page-down.up={log!("page down or up")}
                    />
                </div>
            }
        }
    }
}

pub mod non_bubbling {
    use super::*;

    component! {
        pub App {
            template {
                <div
                    @focus={log!("outer focus")}
                    @focus.capture={log!("outer focus capture")}
                    @focusin={log!("outer focusin")}
                    @blur={log!("outer blur")}
                    @mouseenter={log!("outer enter")}
                >
                    <input
                        id="a"
                        @focus={log!("a focus")}
                        @blur={log!("a blur")}
                        @mouseenter={log!("a enter")}
                    />
                    <input id="b" @focus={log!("b focus")} @blur={log!("b blur")} />
                </div>
            }
        }
    }
}

pub mod once {
    use super::*;

    component! {
        pub App {
            setup {
                let n = ref_(0);
                let on = ref_(true);
            }
            template {
                <button v-if={on} id="once" @click.once={n += 1}>{{ n }}</button>
                <button id="toggle" @click={on = !on}>toggle</button>
                <input @keydown.enter.once={log!("enter")} />
            }
        }
    }
}

pub mod prevent_order {
    use super::*;

    component! {
        pub App {
            setup { let report = |event: Event| log!("prevented {}", event.default_prevented()); }
            template {
                <div @click={report} @submit={report}>
                    <p id="early" @click.prevent.self={log!("early")}><b>a</b></p>
                    <p id="late" @click.self.prevent={log!("late")}><b>b</b></p>
                    <form @submit.prevent={log!("submit")}></form>
                </div>
            }
        }
    }
}

pub mod propagation {
    use super::*;

    component! {
        pub App {
            template {
                <div @click={log!("outer")} @click.capture={log!("outer capture")}>
                    <p @click.self={log!("self")}>
                        <button id="plain" @click={log!("plain")}>plain</button>
                        <button id="stop" @click.stop={log!("stop")}>stop</button>
                        <button id="bare" @click.stop>bare</button>
                    </p>
                </div>
            }
        }
    }
}
