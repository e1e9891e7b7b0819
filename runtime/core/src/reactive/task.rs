//! Futures that belong to a scope.

use super::thread_state::{CURRENT_TASK, ON_SPAWN, POLL_WOKEN};
use super::{
    error::{self, Error, Outcome},
    event_loop,
    graph::{self, Caller, Kind},
    pending_work::is_server,
    retain::Claim,
    scope::EffectScope,
    stored_value::StoredValue,
    wake_queue::WakeQueue,
};
use std::{
    cell::Cell,
    fmt,
    panic::Location,
    pin::Pin,
    rc::Rc,
    sync::Arc,
    task::{Context, Poll, Wake, Waker},
};

pub(crate) type BoxedFuture<T = (), E = Error> = Pin<Box<dyn Future<Output = Result<T, E>>>>;

/// What the running task or handler and the futures in it tell each other.
#[derive(Clone, Copy)]
pub(super) struct Current {
    /// The handler's site and owner.
    handler: Option<(EffectScope, EffectScope)>,
    /// Where it has begun to wait for a read or a timer.
    idle_line: Option<Caller>,
    /// Its future is being dropped because its scope has ended.
    is_orphaned: bool,
}

pub(super) const NOTHING: Current = Current { handler: None, idle_line: None, is_orphaned: false };

/// Restores what was running before.
pub(super) struct Running(Current);

impl Running {
    #[inline(never)]
    fn enter(current: Current) -> Self {
        Self(CURRENT_TASK.replace(current))
    }

    #[inline]
    pub fn handler(site: EffectScope, owner: EffectScope) -> Self {
        Self::enter(Current { handler: Some((site, owner)), ..NOTHING })
    }

    pub fn current_handler() -> Option<(EffectScope, EffectScope)> {
        CURRENT_TASK.get().handler
    }

    pub fn idle_line(&self) -> Option<Caller> {
        CURRENT_TASK.get().idle_line
    }
}

impl Drop for Running {
    #[inline(never)]
    fn drop(&mut self) {
        CURRENT_TASK.set(self.0);
    }
}

/// Says that the future which is being polled only waits for a read or a timer, asked for at `line`.
/// A handler that waits for one ends with its component.
pub fn wait_idly(line: &'static Location<'static>) {
    CURRENT_TASK.set(Current { idle_line: Some(line), ..CURRENT_TASK.get() });
}

struct TaskState {
    /// Empty while it is being polled.
    future: Cell<Option<(BoxedFuture, Waker)>>,
    scope: EffectScope,
    is_cancelled: Cell<bool>,
    /// A task that a handler spawns can name what that handler can.
    _claim: Option<Rc<Claim>>,
}

impl Drop for TaskState {
    fn drop(&mut self) {
        // At the end of the thread there is nothing left to carry a write on.
        let is_orphaned = !self.is_cancelled.get() && graph::try_with(|_| ()).is_some();
        let _running = Running::enter(Current { is_orphaned, ..NOTHING });
        self.future.take();
    }
}

struct TaskWaker {
    task: u64,
    wake_queue: Arc<WakeQueue>,
}

impl Wake for TaskWaker {
    fn wake(self: Arc<Self>) {
        self.wake_queue.add(self.task);
        event_loop::request_turn();
    }
}

/// A future that was [spawned](spawn). Dropping the handle leaves it running.
#[derive(Clone, Copy, PartialEq, Eq)]
pub struct Task(StoredValue<TaskState>);

impl fmt::Debug for Task {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.debug_struct("Task").field("is_active", &self.is_active()).finish()
    }
}

impl Task {
    fn new(future: BoxedFuture, scope: EffectScope, claim: Option<Rc<Claim>>) -> Self {
        POLL_WOKEN.set(Some(poll_woken));
        let (empty, is_cancelled) = Default::default();
        let state = Rc::new(TaskState { future: empty, scope, is_cancelled, _claim: claim });
        let task = Self(StoredValue::of(graph::create(Kind::Task, Some(state.clone()), None)));
        let waker = TaskWaker { task: task.0.to_bits(), wake_queue: WakeQueue::current() };
        state.future.set(Some((future, Arc::new(waker).into())));
        ON_SPAWN.get().inspect(|hear| hear(task));
        task
    }

    /// A task that runs in `scope` but does not end with it.
    pub(super) fn unowned(future: BoxedFuture, scope: EffectScope) -> Self {
        EffectScope::NONE.run(|| Self::new(future, scope, None))
    }

    /// Whether it has neither finished nor been cancelled.
    pub fn is_active(self) -> bool {
        self.0.is_active()
    }

    /// Makes sure that it is not polled again. A request that it waits for is aborted.
    pub fn cancel(self) {
        self.0.try_get().into_iter().for_each(|state| state.is_cancelled.set(true));
        self.0.stop();
    }

    pub(super) fn end_with_scope(self) {
        self.0.stop();
    }

    /// Polls it as a part of the calling code, which tracks what it reads.
    pub(super) fn start(self) {
        let Some(state) = self.0.try_get() else { return };
        let Some((mut future, waker)) = state.future.take() else { return };
        let _running = Running::enter(Current { handler: Running::current_handler(), ..NOTHING });
        state.scope.run(|| match future.as_mut().poll(&mut Context::from_waker(&waker)) {
            Poll::Pending => state.future.set(Some((future, waker))),
            Poll::Ready(result) => {
                self.cancel();
                error::check(result);
            }
        });
    }
}

/// Runs `future` until it ends or the current scope stops. It is polled once before this returns,
/// so a watcher that spawns it tracks what it reads before its first `await`.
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

pub(super) fn spawn_boxed(future: BoxedFuture) -> Task {
    let handler = Running::current_handler();
    let claim = handler.map(|(site, owner)| Claim::new(site, owner, false));
    let task = Task::new(future, EffectScope::current(), claim);
    // A handler that has outlived its component may still start a write.
    if task.is_active() || handler.is_some_and(|(_, owner)| owner == EffectScope::current()) {
        task.start();
    }
    task
}

/// Spawns the future of a hook or a watcher. It is polled once even if its scope has stopped, as an
/// unmount hook's has, and is the `latest` by then, as that poll may call the watcher again.
pub(super) fn spawn_latest(future: BoxedFuture, latest: &Cell<Option<Task>>) {
    let task = Task::new(future, EffectScope::current(), None);
    latest.replace(Some(task)).into_iter().for_each(Task::cancel);
    task.start();
}

fn poll_woken() -> bool {
    let woken = WakeQueue::current().take();
    let (_untracked, _running) = (EffectScope::NONE.enter(), Running::enter(NOTHING));
    let tasks = woken.iter().map(|&task| Task(StoredValue::from_bits(task)));
    tasks.filter(|task| task.is_active()).for_each(Task::start);
    !woken.is_empty()
}

/// A write that goes on when the scope of the task that awaits it ends. Its failure then goes to
/// the app's error handler. It is still aborted if it is dropped for any other reason.
#[must_use = "it does nothing unless it is awaited"]
pub struct Uninterrupted<T: 'static, E: Into<Error> + 'static> {
    write: Option<BoxedFuture<T, E>>,
    /// A server has none, as nothing polls the tasks of a finished page.
    app: Option<EffectScope>,
}

impl<T, E: Into<Error>> Uninterrupted<T, E> {
    /// Wraps `write`, for the current app.
    pub fn new(write: impl Future<Output = Result<T, E>> + 'static) -> Self {
        let app = (!is_server()).then(|| EffectScope::current().app());
        Self { write: Some(Box::pin(write)), app }
    }
}

impl<T, E: Into<Error>> Future for Uninterrupted<T, E> {
    type Output = Result<T, E>;

    fn poll(mut self: Pin<&mut Self>, context: &mut Context<'_>) -> Poll<Self::Output> {
        // Its own timers do not make its handler idle.
        let _running = Running::enter(CURRENT_TASK.get());
        let polled = self.write.as_mut().map_or(Poll::Pending, |it| it.as_mut().poll(context));
        self.write.take_if(|_| polled.is_ready());
        polled
    }
}

impl<T, E: Into<Error>> Drop for Uninterrupted<T, E> {
    fn drop(&mut self) {
        if let (true, Some(write), Some(app)) =
            (CURRENT_TASK.get().is_orphaned, self.write.take(), self.app)
        {
            Task::unowned(Box::pin(async { write.await.map(drop).map_err(E::into) }), app).start();
        }
    }
}

impl<T, E: Into<Error>> fmt::Debug for Uninterrupted<T, E> {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.debug_struct("Uninterrupted").finish_non_exhaustive()
    }
}
