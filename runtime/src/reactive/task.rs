//! Futures that belong to a scope.

use super::{
    error::{self, Error, Outcome},
    event_loop::{self, Timer},
    inbox::Inbox,
    kept::Kept,
    scope::EffectScope,
};
use std::{
    cell::Cell,
    fmt,
    pin::Pin,
    rc::Rc,
    sync::Arc,
    task::{Context, Poll, Wake, Waker},
    time::Duration,
};

type BoxedFuture = Pin<Box<dyn Future<Output = Result<(), Error>>>>;

struct TaskState {
    /// Empty while it is being polled.
    future: Cell<Option<(BoxedFuture, Waker)>>,
    scope: EffectScope,
}

struct TaskWaker {
    task: [u32; 2],
    inbox: Arc<Inbox>,
}

impl Wake for TaskWaker {
    fn wake(self: Arc<Self>) {
        self.inbox.add(self.task);
        event_loop::request_turn();
    }
}

/// A future that was [spawned](spawn). Dropping the handle leaves it running.
#[derive(Clone, Copy, PartialEq, Eq)]
pub struct Task(Kept<TaskState>);

impl fmt::Debug for Task {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.debug_struct("Task").field("is_active", &self.is_active()).finish()
    }
}

impl Task {
    /// Whether it has neither finished nor been cancelled.
    pub fn is_active(self) -> bool {
        self.0.is_active()
    }

    /// Makes sure that it is not polled again.
    pub fn cancel(self) {
        self.0.stop();
    }

    fn poll(self) {
        let Some(state) = self.0.get_active() else { return };
        let Some((mut future, waker)) = state.future.take() else { return };
        let _outer = state.scope.enter();
        match future.as_mut().poll(&mut Context::from_waker(&waker)) {
            Poll::Pending => state.future.set(Some((future, waker))),
            Poll::Ready(result) => {
                self.cancel();
                error::check(result);
            }
        }
    }
}

/// Runs `future` until it ends or the current scope stops. It is polled once before this returns.
///
/// ```
/// # use motet::prelude::*;
/// # use std::time::Duration;
/// let done = ref_(false);
/// spawn(async move {
///     sleep(Duration::from_secs(1)).await;
///     done.set(true);
/// });
/// motet::testing::advance(Duration::from_secs(1));
/// assert!(done.get());
/// ```
pub fn spawn<O: Outcome>(future: impl Future<Output = O> + 'static) -> Task {
    spawn_boxed(Box::pin(async { future.await.into_result() }))
}

fn spawn_boxed(future: BoxedFuture) -> Task {
    event_loop::POLL_WOKEN.set(Some(poll_woken));
    let state = Rc::new(TaskState { future: Cell::new(None), scope: EffectScope::current() });
    let task = Task(Kept::from_rc(state.clone()));
    let waker = TaskWaker { task: task.0.to_bits(), inbox: Inbox::current() };
    state.future.set(Some((future, Arc::new(waker).into())));
    task.poll();
    task
}

fn poll_woken() -> bool {
    let woken = Inbox::current().take();
    for &task in &woken {
        Task(Kept::from_bits(task)).poll();
    }
    !woken.is_empty()
}

#[derive(Default)]
struct Signal {
    fired: Cell<bool>,
    waiting: Cell<Option<Waker>>,
}

/// A moment to wait for: the result of [`next_tick`] and of [`sleep`].
#[must_use = "it does nothing unless it is awaited"]
pub struct Wait {
    signal: Rc<Signal>,
    _timer: Option<Timer>,
}

impl Wait {
    fn new(start: impl FnOnce(Box<dyn FnOnce()>) -> Option<Timer>) -> Self {
        let signal = Rc::new(Signal::default());
        let shared = signal.clone();
        let timer = start(Box::new(move || {
            shared.fired.set(true);
            if let Some(waker) = shared.waiting.take() {
                waker.wake();
            }
        }));
        Self { signal, _timer: timer }
    }
}

impl Future for Wait {
    type Output = ();

    fn poll(self: Pin<&mut Self>, context: &mut Context<'_>) -> Poll<()> {
        if self.signal.fired.get() {
            return Poll::Ready(());
        }
        self.signal.waiting.set(Some(context.waker().clone()));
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
pub fn sleep(duration: Duration) -> Wait {
    Wait::new(|fire| Some(Timer::after(duration, fire)))
}

/// Waits for the browser's next animation frame, which in tests is 16 ms away.
pub fn next_frame() -> Wait {
    Wait::new(|fire| Some(Timer::next_frame(fire)))
}
