//! A clock that moves only when it is told to, and a console that tests can read.

use crate::reactive::thread_state::{MESSAGES, NOW, TIMERS, TIMERS_MADE};
use std::{collections::BTreeMap, time::Duration};

const FRAME: Duration = Duration::from_millis(16);
/// Bounds the memory of a long-lived program that never reads its console.
const KEPT_MESSAGES: usize = 1000;

/// When a timer is due, then its order of creation.
type Deadline = (Duration, u64);
pub(in crate::reactive) type Timers = BTreeMap<Deadline, Box<dyn FnOnce()>>;

/// Whoever drives the thread calls `flush`.
pub(crate) fn request_turn() {}

pub(crate) fn warn(message: &str) {
    eprintln!("{message}");
    MESSAGES.with_borrow_mut(|messages| {
        if messages.len() < KEPT_MESSAGES {
            messages.push(message.to_owned());
        }
    });
}

pub(crate) use warn as log_error;

/// A browser hides these by default, so a test's console leaves them out.
pub(crate) fn log_debug(message: &str) {
    eprintln!("{message}");
}

/// Takes the warnings and unhandled errors that a browser would have shown in its console.
pub fn take_console() -> Vec<String> {
    MESSAGES.take()
}

/// Moves this thread's clock, firing the timers that fall due and flushing after each.
pub fn advance(duration: Duration) {
    let limit = NOW.get().saturating_add(duration);
    super::flush();
    while let Some(((due, _), callback)) = TIMERS.with_borrow_mut(|timers| {
        Some(timers.first_entry().filter(|timer| timer.key().0 <= limit)?.remove_entry())
    }) {
        NOW.set(due);
        callback();
        super::flush();
    }
    NOW.set(limit);
}

/// How many timers wait on this thread's clock.
pub fn pending_timers() -> usize {
    TIMERS.with_borrow(BTreeMap::len)
}

/// A clock that is not the thread's at the moment.
#[derive(Default)]
pub(super) struct Clock {
    now: Duration,
    timers: Timers,
}

impl Clock {
    pub fn swap_with_thread(&mut self) {
        self.now = NOW.replace(self.now);
        TIMERS.with_borrow_mut(|timers| std::mem::swap(timers, &mut self.timers));
    }

    pub fn time_to_next(&self) -> Option<Duration> {
        self.timers.first_key_value().map(|((due, _), _)| due.saturating_sub(self.now))
    }
}

/// A callback that waits for its time. Dropping it cancels the call.
pub(crate) struct Timer(Deadline);

impl Timer {
    pub fn after(delay: Duration, callback: Box<dyn FnOnce()>) -> Self {
        let deadline =
            (NOW.get().saturating_add(delay), TIMERS_MADE.replace(TIMERS_MADE.get() + 1));
        TIMERS.with_borrow_mut(|timers| timers.insert(deadline, callback));
        Self(deadline)
    }

    pub fn next_frame(callback: Box<dyn FnOnce()>) -> Self {
        Self::after(FRAME, callback)
    }
}

impl Drop for Timer {
    fn drop(&mut self) {
        let _callback = TIMERS.try_with(|timers| timers.borrow_mut().remove(&self.0));
    }
}
