//! What a server's render and a hydration have in common: both wait until the app is whole.

use super::scope::EffectScope;
use super::thread_state::{AWAITING_WORK, IS_SERVER, LAST_WORK, PENDING_WORK};
use std::{cell::Cell, task::Waker};

const HAS_SERVER: bool = cfg!(all(feature = "ssr", not(target_arch = "wasm32")));
/// Without it, all of this file compiles to nothing.
const IS_AWAITED: bool = HAS_SERVER || cfg!(feature = "hydrate");

/// Whether this code runs as part of a server's render. In a browser it is a constant `false`.
#[inline]
pub fn is_server() -> bool {
    HAS_SERVER && IS_SERVER.get()
}

/// Calls `body` with [`is_server`] true.
#[cfg(all(feature = "ssr", not(target_arch = "wasm32")))]
pub fn as_server<R>(body: impl FnOnce() -> R) -> R {
    struct Restore(bool);
    impl Drop for Restore {
        fn drop(&mut self) {
            IS_SERVER.set(self.0);
        }
    }

    let _outer = Restore(IS_SERVER.replace(true));
    body()
}

/// While it lives, a server does not finish the page and a hydration does not adopt it.
#[must_use]
#[derive(Debug)]
pub struct PendingWork(u64);

/// Has a server and a hydration wait until the result is dropped or the current scope stops.
#[inline]
pub fn pending_work() -> PendingWork {
    PendingWork::new(None)
}

impl PendingWork {
    /// For content that will go before the node `place`. A stream may send what precedes that.
    #[inline]
    pub(crate) fn before(place: u32) -> Self {
        Self::new(Some(place))
    }

    #[inline]
    fn new(place: Option<u32>) -> Self {
        if !IS_AWAITED {
            return Self(0);
        }
        let number = LAST_WORK.replace(LAST_WORK.get() + 1);
        PENDING_WORK.with_borrow_mut(|parts| parts.insert(number, (EffectScope::current(), place)));
        Self(number)
    }
}

impl Drop for PendingWork {
    #[inline]
    fn drop(&mut self) {
        if IS_AWAITED {
            _ = PENDING_WORK.try_with(|parts| parts.borrow_mut().remove(&self.0));
            AWAITING_WORK.try_with(Cell::take).into_iter().flatten().for_each(Waker::wake);
        }
    }
}

/// For each piece of pending work in `app`, the id of the node before which its content will go.
/// `None` if it is in no async setup, and so may change anything.
#[cfg(any(
    all(feature = "ssr", not(target_arch = "wasm32")),
    all(feature = "hydrate", target_arch = "wasm32")
))]
pub fn pending_places(app: EffectScope) -> Vec<Option<u32>> {
    PENDING_WORK.with_borrow(|parts| {
        let is_own = |scope: EffectScope| scope.is_active() && scope.lineage().any(|it| it == app);
        let own: Vec<_> = parts.values().filter(|(scope, _)| is_own(*scope)).collect();
        let place_of = |scope| own.iter().find_map(|part| part.1.filter(|_| part.0 == scope));
        let inherited = |scope: &EffectScope| scope.lineage().find_map(place_of);
        own.iter().map(|(scope, place)| place.or_else(|| inherited(scope))).collect()
    })
}

/// Waits until no part of `app` is unfinished.
#[cfg(all(feature = "hydrate", target_arch = "wasm32"))]
pub(crate) async fn finished(app: EffectScope) {
    std::future::poll_fn(|context| {
        if pending_places(app).is_empty() {
            return std::task::Poll::Ready(());
        }
        let mut waiting = AWAITING_WORK.take();
        waiting.push(context.waker().clone());
        AWAITING_WORK.set(waiting);
        std::task::Poll::Pending
    })
    .await;
}
