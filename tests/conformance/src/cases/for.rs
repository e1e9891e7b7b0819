//! `v-for`.

use crate::console::log;
use motet::prelude::*;

pub mod keyed_identity {
    use super::*;

    component! {
        pub App {
            setup { let items = ref_(vec!["a", "b", "c", "d"]); }
            template {
                <ul>
                    <li
                        v-for={(item, index) in items}
                        :id={item}
                        :key={item}
                    >{{ index }}{{ item }}</li>
                </ul>
                <button id="reverse" @click={items.reverse()}>reverse</button>
                <button id="mix" @click={items = vec!["c", "x", "a", "d", "y"]}>mix</button>
                <button id="reset" @click={items = vec!["a", "b"]}>reset</button>
            }
        }
    }
}

pub mod range_nested {
    use super::*;

    component! {
        pub App {
            setup { let size = ref_(2); }
            template {
                <div>
                    <p v-for={row in 1..=size} :key={row}>
                        <i v-for={(cell, index) in 1..=row} :key={cell}>
                            {{ row }}.{{ cell }}.{{ index }}
                        </i>
                    </p>
                    <b>end</b>
                </div>
                <button id="more" @click={size += 1}>more</button>
                <button id="none" @click={size = 0}>none</button>
            }
        }
    }
}

pub mod row_state {
    use super::*;

    component! {
        pub App {
            setup { let items = ref_(vec!["a", "b"]); }
            template {
                <div id="keyed"><Row v-for={item in items} :key={item} :name={item} /></div>
                <div id="unkeyed"><Row v-for={item in items} :name={item} /></div>
                <button id="reverse" @click={items.reverse()}>reverse</button>
                <button id="shift" @click={items.remove(0);}>shift</button>
            }
        }

        Row {
            props { name: String }
            setup { let n = ref_(0); }
            template { <p @click={n += 1}>{{ name }}{{ n }}</p> }
        }
    }
}

pub mod same_key_new_item {
    use super::*;

    #[derive(Clone, PartialEq)]
    struct Row {
        id: u32,
        label: String,
    }

    fn row(id: u32, label: &str) -> Row {
        Row { id, label: label.into() }
    }

    component! {
        pub App {
            setup {
                let rows = ref_(vec![row(1, "one"), row(2, "two")]);
                let refetch = || rows.value = vec![row(2, "TWO"), row(1, "one")];
            }
            template {
                <p
                    v-for={(Row { id, label }, index) in rows}
                    :id={format!("row{id}")}
                    :key={id}
                    @click={log!("{index} {label}")}
                >{{ label }}</p>
                <button id="refetch" @click={refetch}>refetch</button>
                <button id="edit" @click={rows[0].label += "!"}>edit</button>
            }
        }
    }
}

pub mod template_fragments {
    use super::*;

    #[derive(Reactive)]
    struct Term {
        name: &'static str,
        open: bool,
    }

    component! {
        pub App {
            setup {
                let terms =
                    reactive(vec![Term { name: "a", open: false }, Term { name: "b", open: true }]);
            }
            template {
                <dl>
                    <dt>head</dt>
                    <template v-for={term in terms} :key={term.name}>
                        <dd v-if={term.open}>open {{ term.name }}</dd>
                        <dt :id={term.name} @click={term.open = !term.open}>{{ term.name }}</dt>
                    </template>
                    <dt>tail</dt>
                </dl>
                <button id="reverse" @click={terms.reverse()}>reverse</button>
                <button id="clear" @click={terms.clear()}>clear</button>
            }
        }
    }
}
