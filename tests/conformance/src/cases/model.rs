//! `v-model`, on form controls and on components.

use super::join;
use crate::console::log;
use motet::prelude::*;

pub mod checkbox {
    use super::*;

    component! {
        pub App {
            setup {
                let agreed = ref_(false);
                let answer = ref_(String::from("no"));
                let picked = ref_(vec![3]);
            }
            template {
                <input id="bool" v-model={agreed} type="checkbox" />
                <input
                    id="pair"
                    v-model={answer}
                    type="checkbox"
                    true-value="yes"
                    false-value="no"
                />
                <input
                    v-for={n in 1..=3}
                    :id={format!("n{n}")}
                    :key={n}
                    v-model={picked}
                    type="checkbox"
                    :value={n}
                />
                <p>{{ agreed }},{{ answer }},{{ join(picked, "+") }}</p>
                <button @click={picked.push(2); agreed = false}>set</button>
            }
        }
    }
}

pub mod component_bound_local {
    use super::*;

    component! {
        pub App {
            setup { let n = ref_(0); }
            template {
                <Child id="bound" v-model={n} />
                <Child id="refused" :model={5} @update:model={|value| log!("refused {value}")} />
                <Child id="local" />
            }
        }

        Child {
            models { model: i32 = 10 }
            setup {
                let bump = || {
                    model.value += 1;
                    log!("read back {model}");
                };
            }
            template { <button @click={bump}>{{ model }}</button> }
        }
    }
}

pub mod component_named {
    use super::*;

    component! {
        pub App {
            setup {
                let text = ref_(String::from("a"));
                let count = ref_(0);
            }
            template {
                <Child
                    v-model.upper={text}
                    v-model:count={count}
                    @update:count={|n| log!("update {n}")}
                />
                <p @click={text = "reset"}>{{ text }},{{ count }}</p>
            }
        }

        Child {
            models { text: String [upper], count: i32 }
            setup {
                let adjust =
                    |new: String| if modifiers.text.upper { new.to_uppercase() } else { new };
                let typed = writable_computed(|| text.get(), |new| text.value = adjust(new));
            }
            template {
                <input v-model={typed} />
                <button @click={count = 1}>{{ count }}</button>
            }
        }
    }
}

pub mod radio {
    use super::*;

    component! {
        pub App {
            setup { let size = ref_(2); }
            template {
                <input id="one" v-model={size} type="radio" :value={1} />
                <input id="two" v-model={size} type="radio" :value={2} />
                <p>{{ size + 10 }}</p>
                <button id="none" @click={size = 0}>none</button>
                <button id="back" @click={size = 2}>back</button>
            }
        }
    }
}

pub mod select_late_options {
    use super::*;

    component! {
        pub App {
            setup {
                let chosen = ref_("b");
                let options = ref_(Vec::<&str>::new());
            }
            template {
                <select v-model={chosen}>
                    <option
                        v-for={option in options}
                        :key={option}
                        :value={option}
                    >{{ option }}</option>
                </select>
                <p>{{ chosen }}</p>
                <button id="load" @click={options = vec!["a", "b", "c"]}>load</button>
                <button id="drop" @click={options = vec!["a", "c"]}>drop</button>
            }
        }
    }
}

pub mod select_multiple {
    use super::*;

    component! {
        pub App {
            setup { let picked = ref_(vec![String::from("c")]); }
            template {
                <select v-model={picked} multiple>
                    <option>a</option>
                    <option>b</option>
                    <option>c</option>
                </select>
                <button @click={picked.push("a".into())}>{{ picked.join("+") }}</button>
            }
        }
    }
}

pub mod select_single {
    use super::*;

    component! {
        pub App {
            setup {
                let fruit = ref_(String::from("pear"));
                let count = ref_(1);
            }
            template {
                <select id="fruit" v-model={fruit}>
                    <option value="a">apple</option>
                    <option>pear</option>
                </select>
                <select id="count" v-model={count}>
                    <option :value={1}>one</option>
                    <option :value={2}>two</option>
                </select>
                <button @click={fruit = "fig"}>{{ fruit }},{{ count + 10 }}</button>
            }
        }
    }
}

pub mod text_ime {
    use super::*;

    component! {
        pub App {
            setup { let text = ref_(String::new()); }
            template {
                <input v-model={text} />
                <button @click={text = "outside"}>{{ text }}</button>
            }
        }
    }
}

pub mod text_lazy_trim {
    use super::*;

    component! {
        pub App {
            setup { let (lazy, trimmed) = (ref_(String::new()), ref_(String::new())); }
            template {
                <input id="lazy" v-model.lazy={lazy} />
                <input id="trim" v-model.trim={trimmed} />
                <p>[{{ lazy }}][{{ trimmed }}]</p>
            }
        }
    }
}

pub mod text_number {
    use super::*;

    component! {
        pub App {
            setup { let (a, b) = (ref_(1.0), ref_(2.0)); }
            template {
                <input id="a" v-model.number={a} />
                <input id="b" v-model={b} type="number" />
                <button @click={a = 7.0}>{{ a + b }}</button>
            }
        }
    }
}

pub mod text_textarea {
    use super::*;

    component! {
        pub App {
            setup { let text = ref_(String::from("start")); }
            template {
                <input @input={log!("listener {text}")} v-model={text} />
                <textarea v-model={text}></textarea>
                <button @click={text = ""}>{{ text }}</button>
            }
        }
    }
}
