//! Watchers: user code that runs after what it watches has changed.

use super::{
    effect::{Effect, end_tracking},
    error::{Outcome, check},
    event_loop::warn,
    graph::{Id, Phase},
    watch_source::WatchSource,
};
use std::{borrow::Borrow, cell::Cell, marker::PhantomData};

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
            self.effect.set_once();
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

    fn start(effect: Effect, ran_at_once: bool) -> Self {
        effect.run();
        Self { effect, ran_at_once, thread: PhantomData }
    }
}

/// Calls `callback` with the new and the old value after `source` has changed.
///
/// The source is a ref, a getter, a reactive object, or a tuple of them: see [`WatchSource`].
/// What the callback reads is not tracked.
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
pub fn watch<S: WatchSource, O: Outcome>(
    source: S,
    mut callback: impl FnMut(&S::Value, &S::Value) -> O + 'static,
) -> WatchHandle {
    let effect = on_change(source, move |watcher, new, old| {
        if let Some(old) = old {
            call(watcher, &mut || check(callback(new, old)));
        }
    });
    WatchHandle::start(effect, false)
}

/// As [`watch`], with a first call right now, which has no old value.
#[cfg_attr(debug_assertions, track_caller)]
pub fn watch_immediate<S: WatchSource, O: Outcome>(
    source: S,
    mut callback: impl FnMut(&S::Value, Option<&S::Value>) -> O + 'static,
) -> WatchHandle {
    let effect = on_change(source, move |watcher, new, old| {
        call(watcher, &mut || check(callback(new, old)));
    });
    WatchHandle::start(effect, true)
}

/// An effect that hands `changed` the first value of `source`, and then each that differs.
#[cfg_attr(debug_assertions, track_caller)]
fn on_change<S: WatchSource>(
    mut source: S,
    mut changed: impl FnMut(Effect, &S::Value, Option<&S::Value>) + 'static,
) -> Effect {
    let mut last: Option<S::Reading> = None;
    Effect::new(Phase::Pre, move || {
        let watcher = Effect::current();
        let reading = source.read();
        S::follow(reading.borrow());
        let forced = watcher.is_forced();
        end_tracking();
        let previous = last.take();
        let new = S::Reading::borrow(last.insert(reading));
        let old = previous.as_ref().map(S::Reading::borrow);
        if old.is_none_or(|old| S::differs(new, old, forced)) {
            changed(watcher, new, old);
        }
    })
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
pub fn watch_effect<O: Outcome>(effect: impl FnMut() -> O + 'static) -> WatchHandle {
    WatchHandle::start(rerunning(Phase::Pre, effect), true)
}

/// As [`watch_effect`], but each run, the first too, comes after the DOM is updated.
#[cfg_attr(debug_assertions, track_caller)]
pub fn watch_post_effect<O: Outcome>(effect: impl FnMut() -> O + 'static) -> WatchHandle {
    let effect = rerunning(Phase::Post, effect);
    effect.schedule();
    WatchHandle { effect, ran_at_once: false, thread: PhantomData }
}

/// As [`watch_effect`], but it runs again at the end of each write.
#[cfg_attr(debug_assertions, track_caller)]
pub fn watch_sync_effect<O: Outcome>(effect: impl FnMut() -> O + 'static) -> WatchHandle {
    WatchHandle::start(rerunning(Phase::Sync, effect), true)
}

#[cfg_attr(debug_assertions, track_caller)]
fn rerunning<O: Outcome>(phase: Phase, mut effect: impl FnMut() -> O + 'static) -> Effect {
    Effect::new(phase, move || call(Effect::current(), &mut || check(effect())))
}

thread_local! {
    /// The watcher whose callback is running.
    static CALLING: Cell<Effect> = const { Cell::new(Effect(Id::NONE)) };
}

fn call(watcher: Effect, callback: &mut dyn FnMut()) {
    struct Calling(Effect);
    impl Drop for Calling {
        fn drop(&mut self) {
            CALLING.set(self.0);
        }
    }

    watcher.clean_up();
    if !watcher.is_active() {
        return;
    }
    let _outer = Calling(CALLING.replace(watcher));
    callback();
    if watcher.is_once() {
        watcher.stop();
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
    match CALLING.get() {
        watcher if watcher.0 == Id::NONE => warn(&format!(
            "motet: `on_watcher_cleanup` was called at {} with no watcher running",
            std::panic::Location::caller()
        )),
        watcher => watcher.add_cleanup(cleanup),
    }
}
