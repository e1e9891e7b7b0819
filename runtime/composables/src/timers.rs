//! `use_interval` and `use_timeout`.

use super::{
    handle::{Handle, peek},
    surroundings::report,
    task_slot::TaskSlot,
};
use motet_core::{Outcome, is_server, prelude::*};
use std::{rc::Rc, time::Duration};

/// The result of [`use_interval`].
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct UseInterval {
    /// How many periods have passed.
    pub counter: ReadRef<u32>,
    /// Whether it is not paused.
    pub is_active: ReadRef<bool>,
    count: Ref<u32>,
    is_running: Ref<bool>,
    period: ReadRef<Duration>,
    callback: Handle<dyn Fn()>,
    timer: TaskSlot,
}

/// Counts periods. A change of `period` starts the current one again, and a period of zero never
/// ends.
pub fn use_interval(period: impl MaybeRefOrGetter<Duration>) -> UseInterval {
    use_interval_fn(|| {}, period)
}

/// As [`use_interval`], and calls `callback` after each period.
pub fn use_interval_fn<O: Outcome>(
    callback: impl Fn() -> O + 'static,
    period: impl MaybeRefOrGetter<Duration>,
) -> UseInterval {
    UseInterval::new(Rc::new(move || report(callback())), to_ref(period))
}

impl UseInterval {
    fn new(callback: Rc<dyn Fn()>, period: ReadRef<Duration>) -> Self {
        let (count, is_running) = (ref_(0), ref_(true));
        let (counter, is_active) = (count.into(), is_running.into());
        let (callback, timer) = (Handle::new(callback), TaskSlot::new());
        let this = Self { counter, is_active, count, is_running, period, callback, timer };
        watch_immediate(period, move |_, _| {
            if is_running.get() {
                this.wait();
            }
        });
        this
    }

    fn wait(self) {
        let Some(period) = peek(self.period).filter(|period| !period.is_zero() && !is_server())
        else {
            return self.timer.cancel();
        };
        self.timer.restart(async move {
            sleep(period).await;
            // First, so that a slow callback does not stretch the period, and can pause it.
            self.wait();
            self.count.update(|count| *count = count.wrapping_add(1));
            self.callback.get().iter().for_each(|callback| callback());
        });
    }

    /// Stops counting, and drops the period that has begun.
    pub fn pause(self) {
        self.is_running.set(false);
        self.timer.cancel();
    }

    /// Ends a pause with a whole new period.
    pub fn resume(self) {
        if peek(self.is_running) == Some(false) {
            self.is_running.set(true);
            self.wait();
        }
    }

    /// Sets the counter to zero.
    pub fn reset(self) {
        self.count.set(0);
    }
}

/// The result of [`use_timeout`].
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct UseTimeout {
    /// Whether the time has run out since it was last started.
    pub ready: ReadRef<bool>,
    /// Whether it is waiting.
    pub is_pending: ReadRef<bool>,
    is_over: Ref<bool>,
    is_waiting: Ref<bool>,
    delay: ReadRef<Duration>,
    callback: Handle<dyn Fn()>,
    timer: TaskSlot,
}

/// Becomes ready after `delay`, counted from now.
pub fn use_timeout(delay: impl MaybeRefOrGetter<Duration>) -> UseTimeout {
    use_timeout_fn(|| {}, delay)
}

/// As [`use_timeout`], and calls `callback` when the time runs out.
pub fn use_timeout_fn<O: Outcome>(
    callback: impl Fn() -> O + 'static,
    delay: impl MaybeRefOrGetter<Duration>,
) -> UseTimeout {
    UseTimeout::new(Rc::new(move || report(callback())), to_ref(delay))
}

impl UseTimeout {
    fn new(callback: Rc<dyn Fn()>, delay: ReadRef<Duration>) -> Self {
        let (is_over, is_waiting) = (ref_(false), ref_(false));
        let (ready, is_pending) = (is_over.into(), is_waiting.into());
        let (callback, timer) = (Handle::new(callback), TaskSlot::new());
        let this = Self { ready, is_pending, is_over, is_waiting, delay, callback, timer };
        this.start();
        this
    }

    /// Starts the wait again, with the delay as it is now.
    pub fn start(self) {
        let Some(delay) = peek(self.delay) else { return };
        self.is_over.set(false);
        self.is_waiting.set(true);
        if is_server() {
            return;
        }
        self.timer.restart(async move {
            sleep(delay).await;
            self.is_waiting.set(false);
            self.is_over.set(true);
            self.callback.get().iter().for_each(|callback| callback());
        });
    }

    /// Ends the wait without becoming ready.
    pub fn stop(self) {
        self.is_waiting.set(false);
        self.timer.cancel();
    }
}
