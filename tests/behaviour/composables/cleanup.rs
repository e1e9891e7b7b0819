//! Unmounting leaves no listener, timer, handle or reactive node.

use super::ms;
use motet::{
    composables::*,
    prelude::*,
    testing::{live_nodes, pending_timers, take_console, with_setup},
};

#[track_caller]
fn assert_cleans_up<R>(setup: impl FnOnce() -> R + 'static) {
    let before = live_nodes();
    let ((), page) = with_setup(|| drop(setup()));
    page.advance(ms(10));
    page.unmount();
    assert_eq!((page.live_listeners(), pending_timers(), page.live_ids()), (0, 0, 0));
    assert!(page.requests().iter().all(|request| request.is_aborted()));
    assert_eq!((live_nodes(), take_console()), (before, vec![]));
}

/// A ref that changes once the composable has started, so that a timer is pending.
fn changing() -> Ref<u32> {
    let value = ref_(0);
    for (new, delay) in [(1, ms(1)), (2, ms(2))] {
        use_timeout_fn(move || value.set(new), delay);
    }
    value
}

macro_rules! cases {
    ($($name:ident: $setup:expr,)*) => {$(
        #[test]
        fn $name() {
            assert_cleans_up(|| $setup);
        }
    )*};
}

cases! {
    counter: use_counter_within(1, 0..=9),
    toggle: use_toggle(true),
    event_listener: use_event_listener(Document, events::KEYDOWN, |_| {}),
    mouse: use_mouse(),
    window_size: use_window_size(),
    media_query: use_media_query("(min-width: 1px)"),
    element_size: use_element_size(Body),
    element_visibility: use_element_visibility(Body),
    click_outside: on_click_outside(Body, |_| {}).ignore(Body),
    scroll_lock: use_scroll_lock(Body, true),
    idle: use_idle(ms(100)),
    interval: use_interval(ms(3)),
    timeout: use_timeout(ms(100)),
    debounce: use_debounce(changing(), ms(100)),
    throttle: use_throttle(changing(), ms(100)),
    title: use_title("Shop"),
    ref_history: use_ref_history(changing()),
    async_state: use_async(|| async { sleep(ms(100)).await; Ok::<_, ()>(1) }),
    waiting: spawn(until(false)),
    validation: use_validation().field(changing(), [rules::within(0..2, "Too many")]),
    fetching: use_fetch::<u32>(Request::get("/slow").timeout(ms(100))),
    local_storage: bind_local_storage("key", changing()),
    session_storage: use_session_storage("key", 1),
    event_bus: use_event_bus().on(|_: &u32| {}),
}

#[test]
fn handles_do_nothing_after_unmount() {
    let ((counter, interval, timeout, history, form, bus, later, load), page) = with_setup(|| {
        let (timers, later) =
            ((use_interval(ms(1)), use_timeout(ms(1))), use_debounce_fn(|()| {}, ms(1)));
        let (history, load) = (use_ref_history(ref_(0)), use_fetch::<u32>("/"));
        (
            use_counter(0),
            timers.0,
            timers.1,
            history,
            use_validation(),
            use_event_bus(),
            later,
            load,
        )
    });
    page.unmount();
    counter.inc();
    interval.pause();
    interval.resume();
    timeout.start();
    history.undo();
    history.redo();
    bus.emit(1);
    later(());
    load.execute();
    page.flush();
    assert_eq!((form.validate(), pending_timers(), page.requests().len()), (false, 0, 1));
}
