use super::{Log, NOTHING, panic_message};
use motet::{
    prelude::*,
    testing::{advance, flush, live_nodes, take_console},
};
use std::time::Duration;

const SECOND: Duration = Duration::from_secs(1);

#[test]
#[composable]
fn a_scope_stops_its_effects_then_its_disposers_then_its_nested_scopes() {
    let (log, n, scope) = (Log::default(), ref_(0), effect_scope());
    scope.run(|| {
        assert_eq!(current_scope(), Some(scope));
        for (name, inner) in [("nested", effect_scope()), ("detached", detached_scope())] {
            inner.run(|| {
                watch(n, |_, _| log.add(name));
                on_scope_dispose(|| log.add(format!("dispose {name}")));
            });
        }
        watch_effect(|| on_watcher_cleanup(|| log.add("cleanup")));
        on_scope_dispose(|| log.add("dispose 1"));
        on_scope_dispose(|| log.add("dispose 2"));
    });
    n.value += 1;
    assert_eq!(log.flushed(), ["nested", "detached"]);
    scope.stop();
    assert_eq!(log.take(), ["cleanup", "dispose 1", "dispose 2", "dispose nested"]);
    scope.stop();
    n.value += 1;
    assert_eq!(log.flushed(), ["detached"]);
    assert_eq!(current_scope(), None);
}

#[test]
#[composable]
fn a_value_is_readable_until_the_flush_ends_and_then_writes_do_nothing() {
    let scope = effect_scope();
    let (made, items) = (line!(), scope.run(|| ref_(vec![1])));
    scope.stop();
    assert_eq!(items.value, [1]);
    flush();
    items.value = vec![2];
    items.value.push(3);
    items.value[0] += 1;
    items.update(|_| unreachable!());
    assert_eq!(items.try_get(), None);
    let (read, message) = (line!(), panic_message(|| items.value.len()));
    assert!(message.contains(&format!("made at {}:{made}:", file!())), "{message}");
    assert!(message.contains(&format!("read at {}:{read}:", file!())), "{message}");
}

#[test]
#[composable]
fn what_is_made_in_a_stopped_scope_is_stopped() {
    let (log, n, scope) = (Log::default(), ref_(0), effect_scope());
    scope.stop();
    flush();
    let start = live_nodes();
    scope.run(|| {
        watch(n, |_, _| log.add("watcher"));
        spawn(async { log.add("task") });
        on_scope_dispose(|| log.add("disposed"));
    });
    n.value = 1;
    assert_eq!(log.flushed(), ["disposed"]);
    assert_eq!(live_nodes(), start);
}

#[test]
#[composable]
fn next_tick_takes_its_place_in_the_queue_when_it_is_called() {
    let (log, n) = (Log::default(), ref_(0));
    watch(n, |n, _| log.add(format!("post {n}"))).flush(Flush::Post);
    spawn(async {
        spawn(async {
            next_tick().await;
            log.add("early tick");
        });
        n.value += 1;
        log.add("handler");
        next_tick().await;
        log.add("first tick");
        n.value += 1;
        next_tick().await;
        log.add("second tick");
    });
    assert_eq!(log.take(), ["handler"]);
    assert_eq!(log.flushed(), ["early tick", "post 1", "first tick", "post 2", "second tick"]);
}

#[test]
#[composable]
fn tasks_wake_in_order_end_with_their_scope_and_report_errors() {
    let (log, scope) = (Log::default(), effect_scope());
    let after = |seconds: u32| async {
        sleep(SECOND * seconds).await;
        log.add(seconds);
    };
    let tasks = scope.run(|| [3, 2, 1, 4].map(|seconds| spawn(after(seconds))));
    tasks[1].cancel();
    advance(SECOND * 3);
    assert_eq!(log.take(), ["1", "3"]);
    assert_eq!(tasks.map(Task::is_active), [false, false, false, true]);
    scope.stop();
    advance(SECOND);
    assert_eq!(log.take(), NOTHING);

    spawn(async { Err(motet::Error::msg("offline")) });
    assert_eq!(take_console(), ["motet: unhandled error: offline"]);
}
