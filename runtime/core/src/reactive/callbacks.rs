//! What a hook or a watcher may be: a closure that gives an [`Outcome`], or a future of one.
//!
//! `O` is that outcome, or [`Later`] for a future. rustc infers it.

use super::{
    error::{Error, Outcome},
    task::{Task, spawn_latest},
};
use std::cell::Cell;

/// Marks a callback that gives a future.
#[derive(Debug)]
pub struct Later;

/// What a hook or a watcher returns.
#[diagnostic::on_unimplemented(
    message = "this returns `{Self}`, but must return `()`, `Result<(), motet::Error>` or a future of one",
    label = "returns `{Self}`",
    note = "end the last statement with `;`, or with `?;` and then `Ok(())`"
)]
pub trait Completion<O>: Sized + 'static {
    /// What a callback remembers of its last call.
    type Latest: Default + 'static;

    /// Cancels the `latest` call if that is still waiting, and makes the next.
    fn complete(latest: &Self::Latest, callback: impl FnOnce() -> Self) -> Result<(), Error>;

    /// Makes a call that no other cancels.
    #[inline]
    fn complete_alone(callback: impl FnOnce() -> Self) -> Result<(), Error> {
        Self::complete(&Default::default(), callback)
    }
}

#[diagnostic::do_not_recommend]
impl<O: Outcome> Completion<O> for O {
    type Latest = ();

    #[inline]
    fn complete((): &(), callback: impl FnOnce() -> O) -> Result<(), Error> {
        callback().into_result()
    }
}

#[diagnostic::do_not_recommend]
impl<F: Future<Output: Outcome> + 'static> Completion<Later> for F {
    type Latest = Cell<Option<Task>>;

    fn complete(latest: &Self::Latest, callback: impl FnOnce() -> F) -> Result<(), Error> {
        latest.take().into_iter().for_each(Task::cancel);
        let future = callback();
        spawn_latest(Box::pin(async { future.await.into_result() }), latest);
        Ok(())
    }
}

/// A future whose work has begun, and which reports its own failure if nobody awaits it. A callback
/// that ends with one need not.
pub trait StartedFuture: Future {}

/// Infers the other way, from an `O` that is spelled out to a closure that never returns.
pub trait Marks<R> {}

impl<O: Outcome> Marks<O> for O {}
impl<F: Future> Marks<F> for Later {}

/// Each trait has a base that any closure has, so that a wrong result is one error and not two.
macro_rules! callbacks {
    ($($(#[$docs:meta])* $name:ident<$($value:ident)?>: $base:ident = $kind:ident($($parameter:ty),*);)*) => {$(
        pub trait $base<O, $($value)?>:
            $kind($($parameter),*) -> <Self as $base<O, $($value)?>>::Returned
        {
            type Returned;
        }

        impl<F: $kind($($parameter),*) -> R, R, O: Marks<R>, $($value)?> $base<O, $($value)?> for F {
            type Returned = R;
        }

        $(#[$docs])*
        ///
        /// It returns `()`, `Result<(), motet::Error>`, or a future of one, which is spawned.
        pub trait $name<O, $($value)?>: $base<O, $($value,)? Returned: Completion<O>> + 'static {}

        impl<F, O, $($value)?> $name<O, $($value)?> for F
        where
            F: $base<O, $($value,)? Returned: Completion<O>> + 'static,
        {
        }
    )*};
}

callbacks! {
    /// A closure that is called once, with no arguments.
    HookFn<>: AnyHook = FnOnce();
    /// A closure that is called any number of times, with no arguments.
    EffectFn<>: AnyEffect = FnMut();
    /// A closure that is lent a new and an old value.
    WatchFn<T>: AnyWatcher = FnMut(&T, &T);
    /// A closure that is lent a new value, and the old one if there is any.
    WatchImmediateFn<T>: AnyImmediateWatcher = FnMut(&T, Option<&T>);
}
