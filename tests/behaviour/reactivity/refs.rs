use super::{Log, NOTHING, panic_message};
use motet::{
    prelude::*,
    testing::{advance, flush, live_nodes},
};
use std::{cell::Cell, time::Duration};

#[test]
#[composable]
fn an_equal_write_wakes_nobody_but_replace_does() {
    let (log, text) = (Log::default(), ref_(String::from("ab")));
    watch_sync_effect(|| log.add(text));
    text.value = "ab".into();
    text.set("ab".into());
    assert_eq!(log.take(), ["ab"]);
    text.replace("ab".into());
    assert_eq!(log.take(), ["ab"]);
}

#[test]
#[composable]
fn a_computed_is_lazy_and_cached() {
    let (log, n) = (Log::default(), ref_(1));
    let doubled = computed(|| {
        log.add(n);
        n.value * 2
    });
    n.value = 2;
    assert_eq!(log.flushed(), NOTHING);
    assert_eq!((doubled.value, doubled.value), (4, 4));
    n.value = 3;
    n.value = 4;
    assert_eq!(doubled.value, 8);
    assert_eq!(log.take(), ["2", "4"]);
}

#[test]
#[composable]
fn a_sync_watcher_below_a_diamond_sees_no_glitch() {
    let (log, n) = (Log::default(), ref_(1));
    let (left, right) = (computed(|| n.value + 1), computed(|| n.value * 10));
    let both = computed(|| {
        log.add(format!("join {left} {right}"));
        left.value + right.value
    });
    watch(both, |sum, _| log.add(sum)).flush(Flush::Sync);
    n.value += 1;
    n.value += 1;
    assert_eq!(log.take(), ["join 2 10", "join 3 20", "23", "join 4 30", "34"]);
}

#[test]
#[composable]
fn an_equal_result_stops_the_wave_and_a_false_guard_spares_its_computed() {
    let (log, items) = (Log::default(), ref_(vec![7]));
    let any = computed(|| !items.value.is_empty());
    let first = computed(|| items.value[0]);
    watch_effect(|| log.add(if any.value { first.value } else { 0 }));
    items.value.push(8);
    assert_eq!(log.flushed(), ["7"]);
    items.value.clear();
    assert_eq!(log.flushed(), ["0"]);
}

#[test]
#[composable]
fn a_setter_runs_for_an_equal_value_and_a_getter_sees_its_last_result() {
    let (log, raw) = (Log::default(), ref_(5));
    let clamped = writable_computed(
        || raw.value,
        |new| {
            log.add(new);
            raw.value = new.min(10);
        },
    );
    let peak = computed_with_previous(|last| raw.value.max(last.copied().unwrap_or(0)));
    clamped.value = 5;
    clamped.value += 94;
    assert_eq!((clamped.value, peak.value), (10, 10));
    clamped.value = 5;
    assert_eq!((readonly(clamped).value, peak.value), (5, 10));
    assert_eq!(log.take(), ["5", "99", "5"]);
}

#[test]
#[composable]
fn a_custom_ref_wakes_when_it_says_so_and_its_tasks_end_with_its_owner() {
    let (log, scope) = (Log::default(), effect_scope());
    let debounced = scope.run(|| {
        custom_ref(|tracker| {
            let (stored, timer) = (ref_(0), Cell::new(None));
            let get = || {
                tracker.track();
                stored.peek()
            };
            let set = |new| {
                let task = spawn(async {
                    sleep(Duration::from_secs(1)).await;
                    stored.value = new;
                    log.add("stored");
                    tracker.trigger();
                });
                if let Some(earlier) = timer.replace(Some(task)) {
                    earlier.cancel();
                }
            };
            (get, set)
        })
    });
    watch(debounced, |new, _| log.add(new));
    debounced.value = 1;
    debounced.value += 2;
    assert_eq!(log.flushed(), NOTHING);
    advance(Duration::from_secs(1));
    assert_eq!(log.take(), ["stored", "2"]);
    debounced.value = 3;
    scope.stop();
    advance(Duration::from_secs(1));
    assert_eq!(log.take(), NOTHING);
}

#[test]
#[composable]
fn untracked_and_peek_make_no_dependency() {
    let (log, a, b) = (Log::default(), ref_(1), ref_(2));
    watch_effect(|| log.add(untracked(|| a.value) + b.peek()));
    (a.value, b.value) = (5, 5);
    assert_eq!(log.flushed(), ["3"]);
}

#[composable]
fn use_label(
    name: impl MaybeRefOrGetter<String>,
    size: impl MaybeRefOrGetter<u64>,
    tags: impl MaybeRefOrGetter<Vec<u8>>,
) -> ReadRef<String> {
    let size = to_ref(size);
    computed(|| format!("{} {} {:?}", to_value(&name), size.value, tags.to_value()))
}

#[test]
#[composable]
fn an_argument_is_a_value_a_ref_or_a_getter() {
    assert_eq!(use_label("a", 1, plain(vec![2])).value, "a 1 [2]");
    let (name, size) = (ref_(String::from("a")), ref_(1));
    let by_ref = use_label(name, readonly(size), ref_(vec![]).share());
    let by_getter = use_label(String::new(), || size.value * 2, Vec::new);
    assert_eq!((by_ref.get(), by_getter.get()), ("a 1 []".into(), " 2 []".into()));
    name.value.push('b');
    size.value = 3;
    assert_eq!((by_ref.get(), by_getter.get()), ("ab 3 []".into(), " 6 []".into()));
}

#[test]
#[composable]
fn a_chain_of_100_000_computeds_updates_and_is_freed() {
    let (scope, seen) = (effect_scope(), ref_(0));
    let source = scope.run(|| {
        let source = ref_(0);
        let mut last = readonly(source);
        for _ in 0..100_000 {
            let previous = last;
            last = computed(|| previous.value + 1);
            last.get();
        }
        watch(last, |last, _| seen.value = *last);
        source
    });
    source.value = 5;
    flush();
    assert_eq!(seen.value, 100_005);
    scope.stop();
    flush();
    assert_eq!(live_nodes(), 1);
}

#[test]
#[composable]
fn a_read_during_its_own_write_names_both_lines_and_loses_nothing() {
    let items = ref_(vec![1, 2]);
    let count = || items.value.len();
    let message = panic_message(|| items.value.retain(|_| count() > 1));
    let line = line!();
    assert!(message.contains(&format!("used at {}:{}:", file!(), line - 2)), "{message}");
    assert!(message.contains(&format!("write at {}:{}:", file!(), line - 1)), "{message}");
    assert_eq!(items.value, [1, 2]);
}

#[test]
#[composable]
fn a_computed_that_reads_itself_says_so() {
    let own = ref_(None::<ReadRef<i32>>);
    let looped = computed(|| own.value.map_or(0, |own| own.value));
    assert_eq!(looped.value, 0);
    own.value = Some(looped);
    assert!(panic_message(|| looped.value).contains("while it was computing itself"));
    own.value = None;
    assert_eq!(looped.value, 0);
}

#[test]
#[composable]
fn a_panic_in_a_getter_leaves_its_watchers_and_the_others_working() {
    let (log, n) = (Log::default(), ref_(1));
    let inverse = computed(|| 12 / n.value);
    let shown = computed(|| inverse.value + 1);
    watch(shown, |shown, _| log.add(shown));
    watch_effect(|| log.add(format!("direct {n} {inverse}")));
    watch(n, |n, _| log.add(format!("n {n}")));
    log.take();
    n.value = 0;
    panic_message(flush);
    panic_message(flush);
    assert_eq!(log.flushed(), ["n 0"]);
    n.value = 2;
    let mut lines = log.flushed();
    lines.sort();
    assert_eq!(lines, ["7", "direct 2 6", "n 2"]);
}
