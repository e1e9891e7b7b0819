//! Debouncing and throttling.

use super::{
    handle::{Handle, peek},
    surroundings::report,
    task_slot::TaskSlot,
};
use motet_core::{Outcome, prelude::*};
use std::{cell::Cell, rc::Rc, time::Duration};

/// A ref that takes the value of `source` once that has not changed for `delay`.
///
/// ```
/// # use motet::{composables::use_debounce, prelude::*, testing::advance};
/// # use std::time::Duration;
/// let typed = ref_(String::new());
/// let query = use_debounce(typed, Duration::from_millis(300));
/// typed.set("tea".into());
/// advance(Duration::from_millis(299));
/// assert_eq!(query.get(), "");
/// advance(Duration::from_millis(1));
/// assert_eq!(query.get(), "tea");
/// ```
#[must_use]
pub fn use_debounce<T: Clone + PartialEq + 'static>(
    source: impl MaybeRefOrGetter<T>,
    delay: impl MaybeRefOrGetter<Duration>,
) -> ReadRef<T> {
    let source = to_ref(source);
    let paced = ref_(source.peek());
    let update = use_debounce_fn(move |value| paced.set(value), delay);
    watch(source, move |new, _| update(new.clone()));
    paced.into()
}

/// A ref that follows `source` at most once in each `period`: at once for the first change, and at
/// the end of the period for the last.
#[must_use]
pub fn use_throttle<T: Clone + PartialEq + 'static>(
    source: impl MaybeRefOrGetter<T>,
    period: impl MaybeRefOrGetter<Duration>,
) -> ReadRef<T> {
    let source = to_ref(source);
    let paced = ref_(source.peek());
    let update = use_throttle_fn(move |value| paced.set(value), period);
    watch(source, move |new, _| update(new.clone()));
    paced.into()
}

/// A function that calls `callback` with its latest argument once it has not been called for
/// `delay`.
pub fn use_debounce_fn<A: 'static, O: Outcome>(
    callback: impl Fn(A) -> O + 'static,
    delay: impl MaybeRefOrGetter<Duration>,
) -> impl Fn(A) + Copy + 'static {
    let (callback, delay, timer) = (Handle::new(Rc::new(callback)), to_ref(delay), TaskSlot::new());
    move |argument| {
        let (Some(callback), Some(delay)) = (callback.get(), peek(delay)) else { return };
        timer.restart(async move {
            sleep(delay).await;
            report(callback(argument));
        });
    }
}

/// A function that calls `callback` at most once in each `period`: at once for the first call, and
/// at the end of the period with the latest argument.
pub fn use_throttle_fn<A: 'static, O: Outcome>(
    callback: impl Fn(A) -> O + 'static,
    period: impl MaybeRefOrGetter<Duration>,
) -> impl Fn(A) + Copy + 'static {
    let shared = Handle::new(Rc::new((callback, Cell::new(None))));
    let (period, timer) = (to_ref(period), TaskSlot::new());
    move |argument| {
        let Some(shared) = shared.get().filter(|_| timer.scope.is_active()) else { return };
        if timer.is_busy() {
            return shared.1.set(Some(argument));
        }
        let later = shared.clone();
        timer.restart(async move {
            loop {
                sleep(period.peek()).await;
                let Some(argument) = later.1.take() else { break };
                report(later.0(argument));
            }
        });
        timer.scope.run(|| untracked(|| report(shared.0(argument))));
    }
}
