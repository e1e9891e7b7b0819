//! Watchers: user code that runs after what it watches has changed.

use super::{
    callbacks::{Completion, EffectFn, WatchFn, WatchImmediateFn},
    effect::{Effect, end_tracking},
    error::check,
    event_loop::warn,
    graph::{self, Id, Kind, Phase, flag},
    old_values::is_releasing,
    watch_source::WatchSource,
};
use std::{borrow::Borrow, marker::PhantomData};

/// When a watcher runs after a change.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub enum Flush {
    /// Once per tick, before its component's DOM is updated.
    #[default]
    Pre,
    /// Once per tick, after the DOM is updated.
    Post,
    /// At the end of each write.
    Sync,
}

/// Controls a watcher. Dropping the handle leaves the watcher running until its scope stops.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct WatchHandle {
    effect: Effect,
    ran_at_once: bool,
    thread: PhantomData<*const ()>,
}

impl WatchHandle {
    /// Stops the watcher after its next call. One that was called as it was made, as
    /// [`watch_immediate`] is, has had its call and stops now.
    pub fn once(self) -> Self {
        if self.ran_at_once {
            self.stop();
        } else {
            self.effect.set_flag(flag::ONCE);
        }
        self
    }

    /// Sets when the watcher runs after later changes.
    pub fn flush(self, flush: Flush) -> Self {
        self.effect.set_phase(match flush {
            Flush::Pre => Phase::Pre,
            Flush::Post => Phase::Post,
            Flush::Sync => Phase::Sync,
        });
        self
    }

    /// Holds the watcher back until [`resume`](Self::resume).
    pub fn pause(self) {
        self.effect.set_paused(true);
    }

    /// Ends a pause. What changed meanwhile arrives as one call.
    pub fn resume(self) {
        self.effect.set_paused(false);
    }

    /// Stops the watcher for good, drops a call that is queued, and calls its cleanups.
    pub fn stop(self) {
        self.effect.stop();
    }

    /// Whether the watcher has not been stopped.
    pub fn is_active(self) -> bool {
        self.effect.is_active()
    }

    pub(super) fn start(effect: Effect, ran_at_once: bool) -> Self {
        effect.run();
        Self { effect, ran_at_once, thread: PhantomData }
    }
}

/// Calls `callback` with the new and the old value after `source` has changed.
///
/// The source is a ref, a getter, a reactive object, or a tuple of them: see [`WatchSource`].
/// What the callback reads is not tracked. If it gives a future, its next call cancels that.
///
/// ```
/// # use motet::prelude::*;
/// let (count, step) = (ref_(1), ref_(0));
/// watch(count, move |new, old| step.set(new - old));
/// count.set(5);
/// motet::testing::flush();
/// assert_eq!(step.get(), 4);
/// ```
#[cfg_attr(debug_assertions, track_caller)]
pub fn watch<S: WatchSource, O>(source: S, mut callback: impl WatchFn<O, S::Value>) -> WatchHandle {
    let latest = Default::default();
    let effect = on_change(source, move |new, old| {
        if let Some(old) = old {
            call(&latest, || callback(new, old));
        }
    });
    WatchHandle::start(effect, false)
}

/// As [`watch`], with a first call right now, which has no old value.
#[cfg_attr(debug_assertions, track_caller)]
pub fn watch_immediate<S: WatchSource, O>(
    source: S,
    mut callback: impl WatchImmediateFn<O, S::Value>,
) -> WatchHandle {
    let latest = Default::default();
    let effect = on_change(source, move |new, old| {
        call(&latest, || callback(new, old));
    });
    WatchHandle::start(effect, true)
}

/// An effect that hands `changed` the first value of `source`, and then each that differs.
#[cfg_attr(debug_assertions, track_caller)]
fn on_change<S: WatchSource>(
    mut source: S,
    mut changed: impl FnMut(&S::Value, Option<&S::Value>) + 'static,
) -> Effect {
    let (mut last, mut is_released) = (None::<S::Reading>, false);
    watcher::<S>(move || {
        if S::IS_SNAPSHOT && is_releasing() {
            is_released |= last.take().is_some();
            return;
        }
        let (reading, forced) = take_reading(&mut source);
        let previous = last.take();
        let new = S::Reading::borrow(last.insert(reading));
        let old = previous.as_ref().map(S::Reading::borrow);
        compare::<S>(new, old, forced, std::mem::take(&mut is_released), &mut changed);
    })
}

#[cfg_attr(debug_assertions, track_caller)]
pub(super) fn watcher<S: WatchSource>(run: impl FnMut() + 'static) -> Effect {
    let effect = Effect::new(Phase::Pre, run);
    if S::IS_SNAPSHOT {
        effect.set_flag(flag::KEEPS_SNAPSHOT);
    }
    effect
}

/// Calls `changed` unless the values are the same. If the old one `is_released`, the new one stands
/// for it, as in Vue after a write in place.
#[inline]
pub(super) fn compare<S: WatchSource>(
    new: &S::Value,
    old: Option<&S::Value>,
    forced: bool,
    is_released: bool,
    changed: impl FnOnce(&S::Value, Option<&S::Value>),
) {
    if old.is_none_or(|old| S::differs(new, old, forced)) {
        changed(new, old.or(is_released.then_some(new)));
    }
}

/// Reads `source` as all that the running effect depends on. Tells too whether the change was forced.
#[inline]
pub(super) fn take_reading<S: WatchSource>(source: &mut S) -> (S::Reading, bool) {
    let reading = source.read();
    S::follow(reading.borrow());
    let forced = Effect::current().is_forced();
    end_tracking();
    (reading, forced)
}

/// Runs `effect` now, and again before the DOM is updated whenever something it read has changed.
///
/// ```
/// # use motet::prelude::*;
/// let (name, title) = (ref_("Ada"), ref_(String::new()));
/// watch_effect(move || title.set(format!("Hello, {name}")));
/// assert_eq!(title.get(), "Hello, Ada");
/// ```
#[cfg_attr(debug_assertions, track_caller)]
pub fn watch_effect<O>(effect: impl EffectFn<O>) -> WatchHandle {
    WatchHandle::start(rerunning(Phase::Pre, effect), true)
}

/// As [`watch_effect`], but each run, the first too, comes after the DOM is updated.
#[cfg_attr(debug_assertions, track_caller)]
pub fn watch_post_effect<O>(effect: impl EffectFn<O>) -> WatchHandle {
    let effect = rerunning(Phase::Post, effect);
    effect.schedule();
    WatchHandle { effect, ran_at_once: false, thread: PhantomData }
}

/// As [`watch_effect`], but it runs again at the end of each write.
#[cfg_attr(debug_assertions, track_caller)]
pub fn watch_sync_effect<O>(effect: impl EffectFn<O>) -> WatchHandle {
    WatchHandle::start(rerunning(Phase::Sync, effect), true)
}

#[cfg_attr(debug_assertions, track_caller)]
fn rerunning<O>(phase: Phase, mut effect: impl EffectFn<O>) -> Effect {
    let latest = Default::default();
    Effect::new(phase, move || call(&latest, &mut effect))
}

/// Calls the running watcher's cleanups, then `callback`.
#[inline]
pub(super) fn call<R: Completion<O>, O>(latest: &R::Latest, callback: impl FnOnce() -> R) {
    let (watcher, has_cleanups, flags) = graph::with(|graph| {
        let key = graph.context.running;
        let node = &graph.nodes[key];
        (Effect(Id::of(key)), node.value.is_some(), node.flags)
    });
    if has_cleanups {
        watcher.clean_up();
    }
    // Its getter or a cleanup may have stopped it.
    if flags & flag::STOPPED == 0 && (!has_cleanups || watcher.is_active()) {
        check(R::complete(latest, callback));
        if flags & flag::ONCE != 0 {
            watcher.stop();
        }
    }
}

/// Calls `cleanup` before the running watcher's next call, or when it stops.
///
/// Outside a watcher, which includes after an `await`, it warns and `cleanup` is never called.
#[track_caller]
pub fn on_watcher_cleanup(cleanup: impl FnOnce() + 'static) {
    add_cleanup(Box::new(cleanup));
}

#[track_caller]
fn add_cleanup(cleanup: Box<dyn FnOnce()>) {
    let watcher = graph::with(|graph| {
        let id = Id::of(graph.context.running);
        matches!(graph.get(id)?.kind, Kind::Effect(phase) if phase != Phase::Render).then_some(id)
    });
    match watcher {
        Some(watcher) => Effect(watcher).add_cleanup(cleanup),
        None => warn(&format!(
            "motet: `on_watcher_cleanup` was called at {} with no watcher running",
            std::panic::Location::caller()
        )),
    }
}
