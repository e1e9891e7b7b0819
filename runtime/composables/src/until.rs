//! `until`.

use super::{StopHandle, hydration::also_on_server};
use motet_core::{extend::wait_idly, prelude::*};
use std::{
    cell::Cell,
    future::poll_fn,
    panic::Location,
    rc::Rc,
    task::{Poll, Waker},
};

struct StopOnDrop(StopHandle);

impl Drop for StopOnDrop {
    fn drop(&mut self) {
        self.0.stop();
    }
}

/// Waits until `condition` is true. It is looked at now, and then in each tick that changed it.
///
/// ```
/// # use motet::{composables::until, prelude::*, testing::flush};
/// let (count, is_done) = (ref_(0), ref_(false));
/// spawn(async move {
///     until(move || count.get() > 2).await;
///     is_done.set(true);
/// });
/// count.set(3);
/// flush();
/// assert!(is_done.get());
/// ```
#[cfg_attr(debug_assertions, track_caller)]
pub fn until(condition: impl MaybeRefOrGetter<bool>) -> impl Future<Output = ()> {
    let line = Location::caller();
    async move {
        // A handler that has outlived its component can start no watcher.
        if current_scope().is_some_and(|scope| !scope.is_active()) && to_value(&condition) {
            return;
        }
        let shared = Rc::new((Cell::new(false), Cell::new(None::<Waker>)));
        let watched = shared.clone();
        let _watcher = StopOnDrop(StopHandle::of(|| {
            watch_effect(move || {
                if to_value(&condition) {
                    watched.0.set(true);
                    watched.1.take().into_iter().for_each(Waker::wake);
                }
            })
            .flush(also_on_server());
        }));
        poll_fn(|context| {
            if shared.0.get() {
                return Poll::Ready(());
            }
            shared.1.set(Some(context.waker().clone()));
            wait_idly(line);
            Poll::Pending
        })
        .await;
    }
}
