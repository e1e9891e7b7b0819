//! Uses each macro, in a package where `motet` names nothing.

#![forbid(unsafe_code)]
#![deny(missing_docs)]

use ui::prelude::*;

#[derive(Reactive)]
struct Count {
    clicks: u32,
}

#[composable]
fn use_total(count: CountRefs, step: ReadRef<u32>) -> ReadRef<u32> {
    computed(|| count.clicks.value * step.value)
}

component! {
    /// A button that adds up its clicks.
    pub Tally {
        props {
            /// What stands before the total.
            label: String,
            /// How much a click is worth.
            step: u32 = 1,
        }
        models {
            /// Whether it has been clicked.
            used: bool,
        }
        emits {
            /// Comes after each click.
            changed(total: u32),
        }
        slots {
            /// Follows the total.
            unit(total: u32),
        }
        expose {
            /// The sum so far.
            total: ReadRef<u32>,
        }

        setup {
            let count = reactive(Count { clicks: 0 });
            let total = use_total(count, step);
        }

        template {
            <button @click={count.clicks += 1; used = true; emit.changed(total)}>
                {{ label }}: {{ total }}<slot name="unit" :total />
            </button>
        }

        style scoped { "button { color: teal }" }
    }
}
