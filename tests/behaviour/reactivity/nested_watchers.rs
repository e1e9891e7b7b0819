//! Sync watchers that write their own source. The conformance cases have the order that Vue gives.

use super::Log;
use motet::{prelude::*, testing::take_console};

#[test]
#[composable]
fn a_callback_sees_what_its_nested_call_has_corrected() {
    let (log, n) = (Log::default(), ref_(0));
    motet::watch_immediate(
        || n.value,
        |&now, _| {
            if now > 10 {
                n.value = now / 2;
                log.add(format!("{now} to {n}"));
            }
        },
    )
    .flush(Flush::Sync);
    n.value = 40;
    assert_eq!(log.take(), ["20 to 10", "40 to 10"]);
}

#[test]
#[composable]
fn a_callback_with_state_of_its_own_runs_again_when_it_has_returned() {
    let (log, n, mut calls) = (Log::default(), ref_(0), 0);
    watch(n, move |&now, _| {
        calls += 1;
        n.value = 5;
        log.add(format!("call {calls} with {now}"));
    })
    .flush(Flush::Sync);
    let leaked = Box::leak(Box::new(Vec::new()));
    watch(n, |&now, _| leaked.push(now)).flush(Flush::Sync);
    n.value = 1;
    assert_eq!(log.take(), ["call 1 with 1", "call 2 with 5"]);
}

#[test]
#[composable]
fn a_nested_call_that_ends_does_not_hide_one_that_never_does() {
    let n = ref_(0);
    watch(n, |&now, _| {
        if now % 2 == 0 {
            n.value = now + 1;
            n.value = now + 2;
        }
    })
    .flush(Flush::Sync);
    n.value = 2;
    let console = take_console();
    assert!(console.len() == 1 && console[0].contains("ran 100 times"), "{console:?}");
}

#[test]
#[composable]
fn an_endless_ring_of_large_callbacks_gets_the_error_before_the_stack_ends() {
    let ring: Vec<_> = (0..20).map(|_| ref_(0)).collect();
    for (at, &own) in ring.iter().enumerate() {
        let next = ring[(at + 1) % ring.len()];
        watch(own, |now, _| {
            let ballast = [1_u8; 20_000];
            next.value = now + i32::from(std::hint::black_box(&ballast)[0]);
        })
        .flush(Flush::Sync);
    }
    ring[0].set(1);
    let console = take_console();
    assert!(console.len() == 1 && console[0].contains("ran 100 times"), "{console:?}");
}

#[test]
#[composable]
fn a_nested_call_may_stop_its_watcher() {
    let (log, n, scope) = (Log::default(), ref_(0), effect_scope());
    scope.run(|| {
        watch(n, |&now, _| {
            if now == 2 {
                scope.stop();
            }
            n.value += 1;
            log.add(now);
        })
        .flush(Flush::Sync)
    });
    n.value = 1;
    assert_eq!((log.flushed(), n.value), (vec!["2".into(), "1".into()], 3));
}
