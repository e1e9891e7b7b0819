//! An event loop on real time, for a program that has no browser to run one.

use super::{
    alarm::Alarm,
    flush,
    platform::{Clock, advance},
};
use crate::reactive::wake_queue::WakeQueue;
use std::{
    cell::{Cell, RefCell},
    fmt,
    sync::Arc,
    task::Waker,
    time::Instant,
};

/// Runs an app's tasks, timers and updates on real time, outside a browser.
///
/// The tasks and timers that are started inside [`run`](Self::run) belong to this loop. It wakes its
/// waker, from any thread, when one of them can go on; call `run` again then.
///
/// ```
/// # use motet::{host::EventLoop, prelude::*};
/// # use std::{sync::Arc, task::Wake, thread, time::Duration};
/// struct Unpark(thread::Thread);
///
/// impl Wake for Unpark {
///     fn wake(self: Arc<Self>) {
///         self.0.unpark();
///     }
/// }
///
/// let event_loop = EventLoop::new(Arc::new(Unpark(thread::current())).into());
/// let task = event_loop.run(|| spawn(sleep(Duration::from_millis(5))));
/// while event_loop.run(|| task.is_active()) {
///     thread::park();
/// }
/// ```
pub struct EventLoop {
    wake_queue: Arc<WakeQueue>,
    /// While it runs, this is the thread's clock, and the thread has the loop's.
    clock: RefCell<Clock>,
    /// The real time that the clock was last moved to.
    moved: Cell<Instant>,
    alarm: Cell<Option<Alarm>>,
    is_running: Cell<bool>,
}

/// Gives the thread its own wake_queue and clock back.
struct Turn<'a> {
    event_loop: &'a EventLoop,
    outer: Arc<WakeQueue>,
}

impl EventLoop {
    /// A loop that wakes `waker` when it has something to do.
    pub fn new(waker: Waker) -> Self {
        Self {
            wake_queue: Arc::new(WakeQueue::driven_by(waker)),
            clock: RefCell::default(),
            moved: Cell::new(Instant::now()),
            alarm: Cell::new(None),
            is_running: Cell::new(false),
        }
    }

    /// Runs the timers and tasks that are due, then `body`, then the updates that it caused.
    pub fn run<R>(&self, body: impl FnOnce() -> R) -> R {
        if self.is_running.replace(true) {
            return body();
        }
        let now = Instant::now();
        let behind = now - self.moved.replace(now);
        self.clock.borrow_mut().swap_with_thread();
        let _turn = Turn { event_loop: self, outer: self.wake_queue.clone().install() };
        advance(behind);
        let result = body();
        flush();
        result
    }

    #[cfg(feature = "ssr")]
    pub(crate) fn set_waker(&self, waker: &Waker) {
        self.wake_queue.set_driver(waker);
    }
}

impl Drop for Turn<'_> {
    fn drop(&mut self) {
        let EventLoop { wake_queue, clock, moved, alarm, is_running } = self.event_loop;
        self.outer.clone().install();
        clock.borrow_mut().swap_with_thread();
        is_running.set(false);
        let due = clock.borrow().time_to_next().and_then(|wait| moved.get().checked_add(wait));
        alarm.set(due.map(|due| Alarm::set(due, wake_queue.clone().into())));
    }
}

impl fmt::Debug for EventLoop {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.debug_struct("EventLoop").finish_non_exhaustive()
    }
}
