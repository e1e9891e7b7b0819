//! `v-bind` in all its forms.

use motet::prelude::*;

pub mod attribute_kinds {
    use super::*;

    component! {
        pub App {
            setup { let on = ref_(true); }
            template {
                <input :disabled={on} :readonly={on} :required={!on} />
                <p
                    :hidden={on}
                    :draggable={on}
                    :spellcheck={on}
                    :contenteditable={on}
                >enumerated</p>
                <p
                    :aria-expanded={on}
                    :data-on={on}
                    :title={on.then_some("tip")}
                    :tabindex={on.then_some(0)}
                    :lang={on.then_some("")}
                >plain</p>
                <button @click={on = !on}>toggle</button>
            }
        }
    }
}

pub mod class_forms {
    use super::*;

    component! {
        pub App {
            setup {
                let on = ref_(true);
                let kind = ref_("big  red");
            }
            template {
                <p :class={kind}>string</p>
                <p class="base on" :class={ on: on, "x y": on, off: !on }>object</p>
                <p :class={[kind, if on { "yes" } else { "" }, [{ deep: on }]]}>array</p>
                <button @click={on = !on; kind = ""}>toggle</button>
            }
        }
    }
}

pub mod object_dynamic_name {
    use super::*;

    component! {
        pub App {
            setup {
                let extra = ref_(vec![("title", "object"), ("lang", "en")]);
                let name = ref_("data-a");
            }
            template {
                <p title="before" v-bind={extra}>object wins</p>
                <p v-bind={extra} title="after">static wins</p>
                <p :[name]={"x"}>dynamic</p>
                <button @click={extra = vec![("dir", "rtl")]; name = "data-b"}>change</button>
            }
        }
    }
}

pub mod style_forms {
    use super::*;

    component! {
        pub App {
            setup { let on = ref_(true); }
            template {
                <p :style={
                    fontSize: on.then_some("10px"),
                    "z-index": if on { 1 } else { 0 },
                    "--myGap": if on { "2px" } else { "3px" },
                }>object</p>
                <p style="color: blue; width: 1px" :style={ color: on.then_some("red") }>merged</p>
                <p :style={[
                    { color: "red", top: "1px" },
                    if on { ("color", "green") } else { ("left", "2px") },
                ]}>array</p>
                <p :style={if on { "color: red; height: 5px !important" } else { "" }}>string</p>
                <button @click={on = !on}>toggle</button>
            }
        }
    }
}

pub mod value_checked {
    use super::*;

    component! {
        pub App {
            setup {
                let text = ref_(String::from("a"));
                let on = ref_(false);
            }
            template {
                <input id="text" :value={text} />
                <input id="box" type="checkbox" :checked={on} />
                <button @click={text += "!"; on = !on}>change</button>
            }
        }
    }
}
