//! Computed values.

use crate::console::log;
use motet::prelude::*;

pub mod branch_deps {
    use super::*;

    component! {
        pub App {
            setup {
                let items = ref_(vec![7]);
                let other = ref_(0);
                let any = computed(|| !items.value.is_empty());
                let first = computed(|| {
                    log!("first of {}", items.value.len());
                    items.value[0]
                });
                let shown = computed(|| {
                    log!("shown");
                    if any.value { first.value } else { other.value }
                });
            }
            template {
                <p>{{ shown }}</p>
                <button id="other" @click={other += 1}>other</button>
                <button id="clear" @click={items = vec![]}>clear</button>
                <button id="fill" @click={items = vec![8, 9]}>fill</button>
            }
        }
    }
}

pub mod diamond {
    use super::*;

    component! {
        pub App {
            setup {
                let n = ref_(1);
                let left = computed(|| n.value + 1);
                let right = computed(|| n.value * 10);
                let both = computed(|| {
                    log!("join {left} {right}");
                    left.value + right.value
                });
                watch(both, |now, _| log!("sum {now}")).flush(Flush::Sync);
                let twice = || {
                    n.value += 1;
                    n.value += 1;
                };
            }
            template { <button @click={twice}>{{ both }}</button> }
        }
    }
}

pub mod lazy_cached {
    use super::*;

    component! {
        pub App {
            setup {
                let n = ref_(1);
                let double = computed(|| {
                    log!("compute {n}");
                    n.value * 2
                });
                log!("setup done");
            }
            template {
                <button id="read" @click={log!("read {double} {double}")}>read</button>
                <button id="write" @click={n += 1}>write</button>
            }
        }
    }
}

pub mod unchanged_stops {
    use super::*;

    component! {
        pub App {
            setup {
                let n = ref_(0);
                let even = computed(|| {
                    log!("even? {n}");
                    n.value % 2 == 0
                });
                let label = computed(|| {
                    log!("label");
                    if even.value { "even" } else { "odd" }
                });
                watch_effect(|| log!("effect {label}"));
            }
            template {
                <button id="two" @click={n += 2}>{{ label }}</button>
                <button id="one" @click={n += 1}>one</button>
            }
        }
    }
}

pub mod writable_previous {
    use super::*;

    component! {
        pub App {
            setup {
                let raw = ref_(5);
                let clamped = writable_computed(
                    || raw.value,
                    |value: i32| {
                        log!("set {value}");
                        raw.value = value.min(10);
                    },
                );
                let peak = computed_with_previous(|peak| raw.value.max(*peak.unwrap_or(&0)));
                let write = |value| {
                    clamped.value = value;
                    log!("read {clamped}");
                };
            }
            template {
                <p>{{ clamped }}/{{ peak }}</p>
                <button id="same" @click={write(5)}>5</button>
                <button id="big" @click={write(99)}>99</button>
            }
        }
    }
}
