//! What a server's render and a hydration have in common: both wait until the app is whole.

use super::scope::EffectScope;
use std::{
    cell::{Cell, RefCell},
    collections::BTreeMap,
    task::Waker,
};

const HAS_SERVER: bool = cfg!(all(feature = "ssr", not(target_arch = "wasm32")));
/// Without it, all of this file compiles to nothing.
const IS_AWAITED: bool = HAS_SERVER || cfg!(feature = "hydrate");

thread_local! {
    static IS_SERVER: Cell<bool> = const { Cell::new(false) };
    static LAST_PART: Cell<u64> = const { Cell::new(0) };
    static PARTS: RefCell<BTreeMap<u64, (EffectScope, Option<u32>)>> = const { RefCell::new(BTreeMap::new()) };
    static WAITING: Cell<Vec<Waker>> = const { Cell::new(Vec::new()) };
}

/// Whether this code runs as part of a server's render. In a browser it is a constant `false`.
#[inline]
pub fn is_server() -> bool {
    HAS_SERVER && IS_SERVER.get()
}

/// Calls `body` with [`is_server`] true.
#[cfg(all(feature = "ssr", not(target_arch = "wasm32")))]
pub(crate) fn as_server<R>(body: impl FnOnce() -> R) -> R {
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
pub(crate) struct Unfinished(u64);

/// Marks the current scope as unfinished. `place` is the id of the node before which the missing
/// content will go: a stream may send what precedes that.
#[inline]
pub(crate) fn unfinished(place: Option<u32>) -> Unfinished {
    if !IS_AWAITED {
        return Unfinished(0);
    }
    let number = LAST_PART.replace(LAST_PART.get() + 1);
    PARTS.with_borrow_mut(|parts| parts.insert(number, (EffectScope::current(), place)));
    Unfinished(number)
}

impl Drop for Unfinished {
    #[inline]
    fn drop(&mut self) {
        if IS_AWAITED {
            _ = PARTS.try_with(|parts| parts.borrow_mut().remove(&self.0));
            WAITING.try_with(Cell::take).into_iter().flatten().for_each(Waker::wake);
        }
    }
}

/// The place of each unfinished part of `app`. One with none has that of an async setup around it.
#[cfg(any(
    all(feature = "ssr", not(target_arch = "wasm32")),
    all(feature = "hydrate", target_arch = "wasm32")
))]
pub(crate) fn unfinished_places(app: EffectScope) -> Vec<Option<u32>> {
    PARTS.with_borrow(|parts| {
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
        if unfinished_places(app).is_empty() {
            return std::task::Poll::Ready(());
        }
        let mut waiting = WAITING.take();
        waiting.push(context.waker().clone());
        WAITING.set(waiting);
        std::task::Poll::Pending
    })
    .await;
}
