//! `until`.

use super::{StopHandle, held::also_on_server};
use crate::prelude::*;
use std::{
    cell::Cell,
    future::poll_fn,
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
pub async fn until(condition: impl MaybeRefOrGetter<bool>) {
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
        shared.1.set(Some(context.waker().clone()));
        if shared.0.get() { Poll::Ready(()) } else { Poll::Pending }
    })
    .await;
}
