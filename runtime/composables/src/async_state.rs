//! `use_async`.

use super::{hydration::also_on_server, task_slot::TaskSlot, until};
use motet_core::{Error, prelude::*};
use std::{
    fmt,
    pin::Pin,
    task::{Context, Poll, Waker},
};

pub(crate) type Boxed<T> = Pin<Box<dyn Future<Output = T>>>;

/// The result of [`use_async`]. Awaiting it waits for the current run, as an async setup may.
pub struct UseAsync<T, E = Error> {
    /// What the latest run that succeeded gave. It stays while the next is loading, or has failed.
    pub data: ReadRef<Option<T>>,
    /// Why the latest run failed. A new run clears it.
    pub error: ReadRef<Option<E>>,
    /// Whether a run is under way.
    pub loading: ReadRef<bool>,
    is_loading: Ref<bool>,
    restart: Ref<()>,
    task: TaskSlot,
}

/// Runs the future that `load` makes, and again whenever something has changed that was read before
/// its first `await`. A new run cancels the one before, so an old result never replaces a new one.
///
/// ```
/// # use motet::{composables::use_async, prelude::*, testing::advance};
/// # use std::time::Duration;
/// let id = ref_(1);
/// let name = use_async(move || async move {
///     let id = id.get();
///     sleep(Duration::from_secs(1)).await;
///     Ok::<_, motet::Error>(format!("User {id}"))
/// });
/// id.set(2);
/// advance(Duration::from_secs(1));
/// assert_eq!(name.data.get().as_deref(), Some("User 2"));
/// ```
pub fn use_async<T: 'static, E: 'static, F>(mut load: impl FnMut() -> F + 'static) -> UseAsync<T, E>
where
    F: Future<Output = Result<T, E>> + 'static,
{
    UseAsync::new(move || {
        let future = load();
        Some(Box::pin(async { future.await.map(Some) }))
    })
}

impl<T: 'static, E: 'static> UseAsync<T, E> {
    /// `load` gives `None` when there is nothing to load.
    pub(super) fn new(
        mut load: impl FnMut() -> Option<Boxed<Result<Option<T>, E>>> + 'static,
    ) -> Self {
        let (data, error, is_loading) = (ref_(None), ref_(None), ref_(false));
        let (restart, task) = (ref_(()), TaskSlot::new());
        let finish = move |result| {
            match result {
                Ok(value) => data.replace(value),
                Err(failure) => error.replace(Some(failure)),
            }
            is_loading.set(false);
        };
        watch_effect(move || {
            restart.get();
            task.cancel();
            if untracked(|| error.with(Option::is_some)) {
                error.replace(None);
            }
            let Some(mut future) = load() else { return is_loading.set(false) };
            // Polled here once, so that what it reads up to its first await is tracked.
            match future.as_mut().poll(&mut Context::from_waker(Waker::noop())) {
                Poll::Ready(result) => finish(result),
                Poll::Pending => {
                    is_loading.set(true);
                    task.restart(async move { finish(future.await) });
                }
            }
        })
        .flush(also_on_server());
        let (data, error, loading) = (data.into(), error.into(), is_loading.into());
        Self { data, error, loading, is_loading, restart, task }
    }

    /// One that is loading and does nothing, for a server that leaves the work to the browser.
    #[cfg(feature = "fetch")]
    pub(super) fn left_loading(is_loading: bool) -> Self {
        let this = Self::new(|| None);
        this.is_loading.set(is_loading);
        this
    }

    /// Runs it again in this tick, though nothing has changed.
    pub fn execute(self) {
        self.task.cancel();
        self.is_loading.set(true);
        self.restart.trigger();
    }

    /// Cancels the run that is under way. That is no error.
    pub fn abort(self) {
        self.task.cancel();
        self.is_loading.set(false);
    }
}

impl<T: 'static, E: 'static> IntoFuture for UseAsync<T, E> {
    type Output = Self;
    type IntoFuture = Pin<Box<dyn Future<Output = Self>>>;

    #[cfg_attr(debug_assertions, track_caller)]
    fn into_future(self) -> Self::IntoFuture {
        let loaded = until(move || self.loading.try_get() != Some(true));
        Box::pin(async move {
            if !motet_core::is_server() || self.task.is_busy() {
                loaded.await;
            }
            self
        })
    }
}

impl<T, E> Clone for UseAsync<T, E> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<T, E> Copy for UseAsync<T, E> {}

impl<T, E> PartialEq for UseAsync<T, E> {
    fn eq(&self, other: &Self) -> bool {
        self.task == other.task
    }
}

impl<T: fmt::Debug + 'static, E: fmt::Debug + 'static> fmt::Debug for UseAsync<T, E> {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter
            .debug_struct("UseAsync")
            .field("data", &self.data)
            .field("error", &self.error)
            .field("loading", &self.loading)
            .finish_non_exhaustive()
    }
}
