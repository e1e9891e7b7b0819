use super::ms;
use motet::{
    composables::*,
    prelude::*,
    testing::{advance, pending_timers, with_setup},
};

#[test]
fn an_interval_counts_pauses_and_follows_its_period() {
    let period = ref_(ms(10));
    let interval = use_interval(period);
    let count_after = |time| {
        advance(ms(time));
        interval.counter.get()
    };
    assert_eq!(count_after(35), 3);
    interval.pause();
    assert_eq!((count_after(100), interval.is_active.get()), (3, false));
    interval.resume();
    assert_eq!([count_after(9), count_after(1)], [3, 4]);
    period.set(ms(50));
    interval.reset();
    assert_eq!(count_after(120), 2);
    period.set(ms(0));
    assert_eq!((count_after(100), pending_timers()), (2, 0));
}

#[test]
fn an_interval_can_pause_itself() {
    let own = ref_(None::<UseInterval>);
    own.set(Some(use_interval_fn(move || own.get().unwrap().pause(), ms(10))));
    advance(ms(100));
    assert_eq!((own.get().unwrap().counter.get(), pending_timers()), (1, 0));
}

#[test]
fn a_timeout_fires_once_for_each_start() {
    let calls = ref_(0);
    let timeout = use_timeout_fn(move || calls.set(calls.get() + 1), ms(10));
    let after = |time| {
        advance(ms(time));
        (timeout.ready.get(), timeout.is_pending.get(), calls.get())
    };
    assert_eq!(after(9), (false, true, 0));
    timeout.start();
    assert_eq!([after(9), after(50)], [(false, true, 0), (true, false, 1)]);
    timeout.start();
    timeout.stop();
    assert_eq!(after(50), (false, false, 1));
}

#[test]
fn debounce_waits_for_quiet_and_throttle_keeps_both_edges() {
    let source = ref_(0);
    let (debounced, throttled) = (use_debounce(source, ms(25)), use_throttle(source, ms(25)));
    let seen: Vec<_> = (1..=7)
        .map(|step| {
            source.set(step.min(4));
            advance(ms(10));
            (debounced.get(), throttled.get())
        })
        .collect();
    assert_eq!(seen, [(0, 1), (0, 1), (0, 3), (0, 3), (0, 4), (4, 4), (4, 4)]);
    advance(ms(25));
    assert_eq!(pending_timers(), 0);
}

#[test]
fn a_paced_function_belongs_to_its_maker_and_not_its_caller() {
    let saved = ref_("");
    let save = use_debounce_fn(move |text| saved.set(text), ms(10));
    with_setup(move || save("draft"));
    advance(ms(10));
    assert_eq!(saved.get(), "draft");
}

#[test]
fn activity_ends_idleness() {
    let (user, page) = with_setup(|| use_idle(ms(100)));
    page.advance(ms(99));
    page.body().trigger("keydown");
    page.advance(ms(99));
    assert!(!user.idle.get());
    page.advance(ms(1));
    page.set_hidden(true);
    assert!(user.idle.get());
    page.set_hidden(false);
    assert!(!user.idle.get());
}
