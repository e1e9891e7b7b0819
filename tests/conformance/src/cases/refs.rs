//! Template refs.

use crate::console::log;
use motet::prelude::*;

pub mod component_deactivated {
    use super::{super::Tabs, *};

    component! {
        pub App {
            setup {
                let (on, tab) = (ref_(true), ref_("a"));
                let child = component_ref::<Child>();
                let label = || child.get().map_or("none", |child| child.label.get());
                let report = |line: String| log!("{line}, ref {}", label());
            }
            template {
                <Tabs :tab />
                <button id="toggle" @click={on = !on}>toggle</button>
                <KeepAlive><Child v-if={on} :key={tab} ref={child} :name={tab} @heard={report} /></KeepAlive>
                <p>{{ label() }}</p>
            }
        }

        Child {
            props { name: &'static str }
            emits { heard(line: String) }
            expose { label: Ref<&'static str> }
            setup {
                let label = ref_(name.value);
                on_activated(|| emit.heard(format!("{label} activated")));
                on_deactivated(|| emit.heard(format!("{label} deactivated")));
            }
            template { <i>{{ label }}</i> }
        }
    }
}

pub mod component_expose {
    use super::*;

    component! {
        pub App {
            setup {
                let on = ref_(true);
                let child = component_ref::<Child>();
            }
            template {
                <Child v-if={on} ref={child} />
                <p>{{ child.map_or(-1, |child| child.count) }}</p>
                <button id="add" @click={child.unwrap().add(2)}>add</button>
                <button id="toggle" @click={on = !on}>toggle</button>
            }
        }

        Child {
            expose { count: Ref<i32>, add: fn(i32) }
            setup {
                let count = ref_(1);
                let add = |amount| count.value += amount;
            }
            template { <i>{{ count }}</i> }
        }
    }
}

pub mod element_v_if {
    use super::*;

    component! {
        pub App {
            setup {
                let step = ref_(0);
                let shown = element_ref();
                let report = |name| match shown.get() {
                    Some(element) => log!("{name} {}", element.text_content()),
                    None => log!("{name} none"),
                };
                report("setup");
                on_mounted(|| report("mounted"));
                watch(step, |_, _| report("pre"));
                on_updated(|| report("updated"));
            }
            template {
                <button @click={step = (step + 1) % 3}>next</button>
                <p v-if={step == 0} ref={shown}>first</p>
                <b v-else-if={step == 1} ref={shown}>second</b>
            }
        }
    }
}

pub mod in_v_for {
    use super::*;

    component! {
        pub App {
            setup {
                let items = ref_(vec!["a", "b", "c"]);
                let rows = element_refs();
                let report = || {
                    let mut texts: Vec<_> = rows.value.iter().map(Element::text_content).collect();
                    texts.sort();
                    log!("rows {}", texts.join(","));
                };
                on_mounted(report);
                on_updated(report);
            }
            template {
                <ul><li v-for={item in items} :key={item} ref={rows}>{{ item }}</li></ul>
                <button id="change" @click={items = vec!["d", "c", "a"]}>change</button>
                <button id="clear" @click={items = vec![]}>clear</button>
            }
        }
    }
}
