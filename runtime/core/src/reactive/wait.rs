//! Moments to wait for.

use super::{
    event_loop::{self, Timer},
    graph::Caller,
    task::wait_idly,
};
use std::{
    cell::Cell,
    fmt,
    panic::Location,
    pin::Pin,
    rc::Rc,
    task::{Context, Poll, Waker},
    time::Duration,
};

#[derive(Default)]
struct Signal {
    fired: Cell<bool>,
    waiting: Cell<Option<Waker>>,
}

/// A moment to wait for: the result of [`next_tick`] and of [`sleep`].
#[must_use = "it does nothing unless it is awaited"]
pub struct Wait {
    signal: Rc<Signal>,
    /// With the line that asked for it.
    timer: Option<(Timer, Caller)>,
}

impl Wait {
    fn new(start: impl FnOnce(Box<dyn FnOnce()>) -> Option<(Timer, Caller)>) -> Self {
        let signal = Rc::new(Signal::default());
        let shared = signal.clone();
        let timer = start(Box::new(move || {
            shared.fired.set(true);
            if let Some(waker) = shared.waiting.take() {
                waker.wake();
            }
        }));
        Self { signal, timer }
    }
}

impl Future for Wait {
    type Output = ();

    fn poll(self: Pin<&mut Self>, context: &mut Context<'_>) -> Poll<()> {
        if self.signal.fired.get() {
            return Poll::Ready(());
        }
        self.signal.waiting.set(Some(context.waker().clone()));
        self.timer.iter().for_each(|(_, line)| wait_idly(line));
        Poll::Pending
    }
}

impl fmt::Debug for Wait {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.debug_struct("Wait").field("over", &self.signal.fired.get()).finish()
    }
}

/// Waits until the writes made before this call have reached the DOM.
pub fn next_tick() -> Wait {
    Wait::new(|fire| {
        event_loop::queue_microtask(fire);
        None
    })
}

/// Waits for `duration` from this call: on the browser's clock, or in tests on the virtual one.
#[cfg_attr(debug_assertions, track_caller)]
pub fn sleep(duration: Duration) -> Wait {
    let line = Location::caller();
    Wait::new(|fire| Some((Timer::after(duration, fire), line)))
}

/// Waits for the browser's next animation frame, which in tests is 16 ms away.
#[cfg_attr(debug_assertions, track_caller)]
pub fn next_frame() -> Wait {
    let line = Location::caller();
    Wait::new(|fire| Some((Timer::next_frame(fire), line)))
}
