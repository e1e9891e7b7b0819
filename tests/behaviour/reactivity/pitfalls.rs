//! Faults that frameworks of this kind are known for.

use super::Log;
use motet::{
    prelude::*,
    testing::{flush, take_console},
};

#[test]
#[composable]
fn an_effect_that_stops_its_own_scope_or_its_input_finishes() {
    for timing in [Flush::Pre, Flush::Post, Flush::Sync] {
        let (log, n, own, other) = (Log::default(), ref_(0), effect_scope(), effect_scope());
        let (local, foreign) = (own.run(|| ref_("local")), other.run(|| ref_("foreign")));
        let stopping = |scope: EffectScope, input: Ref<&'static str>| {
            watch_effect(|| {
                if input.try_get().is_some() && n.value > 0 {
                    scope.stop();
                    log.add(input);
                }
            })
            .flush(timing);
        };
        own.run(|| stopping(own, local));
        stopping(other, foreign);
        watch(n, |n, _| log.add(n)).flush(timing);
        n.value = 1;
        assert_eq!(log.flushed(), ["local", "foreign", "1"]);
        n.value = 2;
        assert_eq!(log.flushed(), ["2"]);
    }
}

#[test]
#[composable]
fn an_inner_ref_set_inside_an_outer_update_runs_their_effect_once_afterwards() {
    for timing in [Flush::Pre, Flush::Sync] {
        let (log, outer) = (Log::default(), ref_((0, ref_(0))));
        watch_effect(|| log.add(format!("{} {}", outer.value.0, outer.value.1))).flush(timing);
        outer.update(|(own, inner)| {
            inner.set(1);
            *own = 1;
            log.add("update ends");
        });
        assert_eq!(log.flushed(), ["0 0", "update ends", "1 1"]);
    }
}

#[test]
#[composable]
fn a_write_in_a_scrutinee_or_an_operand_ends_with_its_call() {
    let q = ref_(vec![3]);
    let mut seen = Vec::new();
    while let Some(x) = q.value.pop() {
        seen.push(x);
        if x > 0 {
            q.value.push(x - 1);
        }
    }
    assert_eq!(seen, [3, 2, 1, 0]);

    q.value = vec![1];
    if let Some(x) = q.value.pop() {
        q.value.extend([x, x + 1]);
    }
    match q.value.pop() {
        Some(x) => q.value.extend([x, x + 1, x + 2]),
        None => q.value.clear(),
    }
    q.value[q.value.len() - 1] = 9;
    q.value.push(q.value.len());
    assert_eq!(q.value, [1, 2, 3, 9, 4]);
    let x = q.value.remove(q.value.len() - 1);
    assert_eq!((x, q.value.pop(), q.value.pop()), (4, Some(9), Some(3)));
}

#[test]
#[composable]
fn an_endless_watcher_is_stopped_after_100_rounds_and_named() {
    for timing in [Flush::Pre, Flush::Post, Flush::Sync] {
        let (log, n, other) = (Log::default(), ref_(0), ref_(0));
        let (line, _) = (line!(), watch(n, |_, _| n.value += 1).flush(timing));
        watch(other, |other, _| log.add(other));
        for round in 1..=2 {
            n.value = 1000;
            other.value = round;
            assert_eq!(log.flushed(), [round.to_string()]);
            assert_eq!(n.value, 1100);
            let console = take_console();
            assert_eq!(console.len(), 1);
            assert!(console[0].contains(&format!("watcher at {}:{line}:", file!())), "{console:?}");
        }
    }
}

#[test]
#[composable]
fn two_effects_that_feed_each_other_are_stopped() {
    for timing in [Flush::Pre, Flush::Post, Flush::Sync] {
        let (a, b) = (ref_(0), ref_(0));
        watch(a, |a, _| b.value = a + 1).flush(timing);
        watch(b, |b, _| a.value = b + 1).flush(timing);
        a.value = 1;
        flush();
        assert_eq!((a.value, take_console().len()), (201, 1));
    }
}

#[test]
#[composable]
fn many_writes_to_a_sync_watcher_are_no_endless_loop() {
    let (n, calls, start) = (ref_(0), ref_(0), ref_(false));
    watch(n, |_, _| calls.value += 1).flush(Flush::Sync);
    let count = || (0..300).for_each(|_| n.value += 1);
    watch(start, |_, _| count());
    count();
    start.value = true;
    flush();
    assert_eq!((calls.value, take_console()), (600, vec![]));
}

#[test]
#[composable]
fn a_watcher_made_sync_while_it_is_queued_keeps_working() {
    let (log, n) = (Log::default(), ref_(50));
    watch_immediate(n, |&new, _| {
        log.add(new);
        n.value = if new > 10 { new / 2 } else { new };
    })
    .flush(Flush::Sync);
    assert_eq!(log.flushed(), ["50", "25", "12", "6"]);
    n.value = 7;
    assert_eq!(log.take(), ["7"]);
}
