use super::{Log, NOTHING};
use motet::{
    prelude::*,
    testing::{flush, take_console},
};

#[test]
#[composable]
fn writes_in_one_tick_are_one_call_and_a_reverted_change_is_none() {
    let (log, n) = (Log::default(), ref_(0));
    watch(n, |new, old| log.add(format!("watch {old}->{new}")));
    watch_post_effect(|| log.add(format!("effect {n}")));
    assert_eq!(log.take(), NOTHING);
    assert_eq!(log.flushed(), ["effect 0"]);
    n.value += 1;
    n.value += 1;
    assert_eq!(log.flushed(), ["watch 0->2", "effect 2"]);
    n.value += 1;
    n.value -= 1;
    assert_eq!(log.flushed(), ["effect 2"]);
}

#[test]
#[composable]
fn cleanups_run_in_order_before_the_next_call_and_on_stop() {
    let (log, n) = (Log::default(), ref_(0));
    let watcher = watch(n, |&new, _| {
        log.add(format!("run {new}"));
        on_watcher_cleanup(|| log.add(format!("a {new}")));
        on_watcher_cleanup(|| log.add(format!("b {new}")));
    });
    n.value = 1;
    assert_eq!(log.flushed(), ["run 1"]);
    n.value = 5;
    n.value = 1;
    assert_eq!(log.flushed(), NOTHING);
    n.value = 2;
    assert_eq!(log.flushed(), ["a 1", "b 1", "run 2"]);
    n.value = 3;
    watcher.stop();
    assert_eq!(log.take(), ["a 2", "b 2"]);
    watcher.stop();
    assert_eq!(log.flushed(), NOTHING);
    assert!(!watcher.is_active());
}

#[test]
fn a_cleanup_outside_a_watcher_warns() {
    on_watcher_cleanup(|| unreachable!());
    let console = take_console();
    assert!(console[0].contains("no watcher running") && console[0].contains("watchers.rs"));
}

#[test]
#[composable]
fn sync_runs_in_the_write_then_pre_then_post() {
    let (log, n) = (Log::default(), ref_(0));
    watch(n, |n, _| log.add(format!("post {n}"))).flush(Flush::Post);
    watch(n, |n, _| log.add(format!("pre {n}")));
    watch(n, |n, _| log.add(format!("sync {n}"))).flush(Flush::Sync);
    n.value += 1;
    n.value += 1;
    assert_eq!(log.take(), ["sync 1", "sync 2"]);
    assert_eq!(log.flushed(), ["pre 2", "post 2"]);
}

#[test]
#[composable]
fn immediate_calls_at_once_and_once_calls_one_time_in_all() {
    let (log, n) = (Log::default(), ref_(1));
    watch_immediate(n, |new, old| log.add(format!("immediate {old:?}->{new}")));
    watch(n, |new, _| log.add(format!("once {new}"))).once();
    watch_immediate(n, |new, _| log.add(format!("both {new}"))).once();
    assert_eq!(log.take(), ["immediate None->1", "both 1"]);
    n.value += 1;
    assert_eq!(log.flushed(), ["immediate Some(1)->2", "once 2"]);
    n.value += 1;
    assert_eq!(log.flushed(), ["immediate Some(2)->3"]);
}

#[test]
#[composable]
fn a_tuple_gives_all_old_values_and_an_equal_getter_is_silent() {
    let (log, a, b) = (Log::default(), ref_(1), ref_(2));
    watch((a, || b.value * 10), |(a1, b1), (a0, b0)| log.add(format!("{a0},{b0}->{a1},{b1}")));
    watch(|| a.value + b.value, |sum, _| log.add(format!("sum {sum}"))).flush(Flush::Post);
    a.value += 1;
    b.value -= 1;
    assert_eq!(log.flushed(), ["1,20->2,10"]);
    b.value += 1;
    assert_eq!(log.flushed(), ["2,10->2,20", "sum 4"]);
}

#[test]
#[composable]
fn changes_during_a_pause_arrive_as_one_call() {
    let (log, n) = (Log::default(), ref_(0));
    let watcher = watch(n, |new, old| log.add(format!("{old}->{new}")));
    watcher.pause();
    for _ in 0..2 {
        n.value += 1;
        assert_eq!(log.flushed(), NOTHING);
    }
    watcher.resume();
    assert_eq!(log.take(), NOTHING);
    assert_eq!(log.flushed(), ["0->2"]);
    watcher.pause();
    watcher.resume();
    assert_eq!(log.flushed(), NOTHING);
    n.value += 1;
    assert_eq!(log.flushed(), ["2->3"]);
}

#[test]
#[composable]
fn watchers_run_in_the_order_of_the_writes() {
    let (log, a, b) = (Log::default(), ref_(0), ref_(0));
    watch(a, |_, _| log.add("a first"));
    watch(b, |_, _| log.add("b"));
    watch(a, |_, _| log.add("a second"));
    for _ in 0..2 {
        b.value += 1;
        a.value += 1;
        assert_eq!(log.flushed(), ["b", "a first", "a second"]);
    }
}

#[test]
#[composable]
fn a_callback_that_writes_its_source_runs_again_but_an_effect_does_not() {
    for timing in [Flush::Pre, Flush::Post, Flush::Sync] {
        let (log, n) = (Log::default(), ref_(0));
        watch(n, |&new, old| {
            log.add(format!("{old}->{new}"));
            n.value = new.min(10);
        })
        .flush(timing);
        n.value = 50;
        assert_eq!(log.flushed(), ["0->50", "50->10"]);
    }
    let runs = ref_(0);
    watch_effect(|| runs.value += 1);
    runs.value = 100;
    flush();
    assert_eq!(runs.value, 101);
}

#[test]
#[composable]
fn reads_in_a_callback_or_a_cleanup_are_not_dependencies() {
    let (log, a, b) = (Log::default(), ref_(0), ref_(0));
    watch_effect(|| {
        let seen = a.value;
        log.add(format!("effect {seen}"));
        on_watcher_cleanup(|| log.add(format!("cleanup {seen} b={b}")));
    });
    watch(a, |_, _| log.add(format!("callback b={b}"))).flush(Flush::Sync);
    a.value += 1;
    assert_eq!(log.flushed(), ["effect 0", "callback b=0", "cleanup 0 b=0", "effect 1"]);
    b.value += 1;
    assert_eq!(log.flushed(), NOTHING);
}

#[test]
#[composable]
fn a_watched_ref_fires_on_in_place_writes_and_on_trigger() {
    let (log, list) = (Log::default(), ref_(vec![1]));
    watch(list, |new, old| log.add(format!("{}->{}", old.len(), new.len())));
    list.value.push(0);
    assert_eq!(log.flushed(), ["1->2"]);
    list.update_untracked(|list| list.push(0));
    assert_eq!(log.flushed(), NOTHING);
    list.trigger();
    assert_eq!(log.flushed(), ["2->3"]);
    list.trigger();
    assert_eq!(log.flushed(), ["3->3"]);
}

#[test]
#[composable]
fn an_error_from_a_watcher_is_reported_and_the_watcher_lives() {
    let (text, number) = (ref_("1"), ref_(0));
    watch(text, |text, _| {
        number.value = text.parse()?;
        Ok(())
    });
    text.value = "x";
    flush();
    assert_eq!(take_console(), ["motet: unhandled error: invalid digit found in string"]);
    text.value = "7";
    flush();
    assert_eq!(number.value, 7);
}

#[derive(Reactive)]
struct Inner {
    n: i32,
}

#[derive(Reactive)]
struct Outer {
    top: i32,
    #[reactive(nested)]
    inner: Inner,
}

#[test]
#[composable]
fn a_ref_is_shallow_a_reactive_object_is_deep_and_depth_limits_it() {
    let log = Log::default();
    let outer = |n| reactive(Outer { top: 0, inner: Inner { n } });
    let (boxed, state) = (ref_(outer(0)), outer(0));
    watch(boxed, |_, _| log.add("shallow"));
    watch(deep(boxed), |new, _| log.add(format!("deep {}", new.inner.n))).flush(Flush::Post);
    watch(state, |_, _| log.add("reactive"));
    watch(depth(state, 1), |_, _| log.add("depth 1")).flush(Flush::Post);
    boxed.value.inner.n.value += 1;
    assert_eq!(log.flushed(), ["deep 1"]);
    boxed.value = outer(9);
    assert_eq!(log.flushed(), ["shallow", "deep 9"]);
    boxed.value.inner.n.value += 1;
    assert_eq!(log.flushed(), ["deep 10"]);
    state.inner.n.value += 1;
    assert_eq!(log.flushed(), ["reactive"]);
    state.top.value += 1;
    assert_eq!(log.flushed(), ["reactive", "depth 1"]);
}

#[derive(Reactive)]
struct Person {
    age: u32,
    friends: Vec<PersonRefs>,
}

#[test]
#[composable]
fn a_deep_watcher_follows_handles_in_fields_and_survives_a_cycle() {
    let log = Log::default();
    let ann = reactive(Person { age: 1, friends: vec![] });
    let bob = reactive(Person { age: 2, friends: vec![ann] });
    ann.friends.value.push(bob);
    watch(ann, |_, _| log.add("changed"));
    bob.age.value += 1;
    assert_eq!(log.flushed(), ["changed"]);
}
