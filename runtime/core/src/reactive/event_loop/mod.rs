//! Microtasks and timers: the browser's own, or a queue and a clock that are moved by hand.

#[cfg(not(all(target_arch = "wasm32", target_os = "unknown")))]
mod alarm;
#[cfg(not(all(target_arch = "wasm32", target_os = "unknown")))]
mod driven;
#[cfg(all(target_arch = "wasm32", target_os = "unknown"))]
#[path = "browser.rs"]
pub(super) mod platform;
#[cfg(not(all(target_arch = "wasm32", target_os = "unknown")))]
#[path = "native.rs"]
pub(super) mod platform;

#[cfg(not(all(target_arch = "wasm32", target_os = "unknown")))]
pub use driven::EventLoop;
pub(crate) use platform::{Timer, log_debug, log_error, request_turn, warn};
#[cfg(not(all(target_arch = "wasm32", target_os = "unknown")))]
pub use platform::{advance, pending_timers, take_console};

use super::thread_state::{MICROTASKS, POLL_WOKEN};
use std::collections::VecDeque;

#[inline(never)]
pub(super) fn queue_microtask(microtask: Box<dyn FnOnce()>) {
    if MICROTASKS.try_with(|queue| queue.borrow_mut().push_back(microtask)).is_ok() {
        platform::request_turn();
    }
}

/// Runs the watchers, renders and tasks that are waiting, where no event loop does.
///
/// Inside a watcher or a hook it does nothing, as the flush in progress goes on afterwards.
pub fn flush() {
    if super::scheduler::is_busy() {
        return;
    }
    loop {
        // Tasks go first, so that one that awaits `next_tick` resumes at the tick's own place.
        let polled = POLL_WOKEN.get().is_some_and(|poll| poll());
        match MICROTASKS.with_borrow_mut(VecDeque::pop_front) {
            Some(microtask) => microtask(),
            None if polled => {}
            None => return,
        }
    }
}
