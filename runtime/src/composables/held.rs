//! What the composables' `Copy` handles are made of.

use crate::{Outcome, is_server, prelude::*, report_error, transfer};
use std::{fmt, rc::Rc};

/// A value that the current scope owns and nobody tracks.
pub(crate) struct Held<T: ?Sized>(Ref<Rc<T>>);

impl<T: ?Sized + 'static> Held<T> {
    pub fn new(value: Rc<T>) -> Self {
        Self(ref_(value))
    }

    /// Gives `None` once the scope is gone, so that a handle's methods then do nothing.
    pub fn get(self) -> Option<Rc<T>> {
        peek(self.0)
    }
}

impl<T: ?Sized> Clone for Held<T> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<T: ?Sized> Copy for Held<T> {}

impl<T: ?Sized> PartialEq for Held<T> {
    fn eq(&self, other: &Self) -> bool {
        self.0 == other.0
    }
}

impl<T: ?Sized> Eq for Held<T> {}

impl<T: ?Sized> fmt::Debug for Held<T> {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str("..")
    }
}

/// An untracked read of a ref that may be gone.
pub(crate) fn peek<T: Clone + 'static>(source: impl Into<ReadRef<T>>) -> Option<T> {
    untracked(|| source.into().try_get())
}

pub(crate) fn report(outcome: impl Outcome) {
    outcome.into_result().unwrap_or_else(report_error);
}

/// Room for one task, which belongs to the scope that made the room, whoever starts it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct TaskSlot {
    pub scope: EffectScope,
    task: Ref<Option<Task>>,
}

impl TaskSlot {
    pub fn new() -> Self {
        Self { scope: effect_scope(), task: ref_(None) }
    }

    pub fn restart(self, future: impl Future<Output = ()> + 'static) {
        self.cancel();
        self.task.set(Some(untracked(|| self.scope.run(|| spawn(future)))));
    }

    pub fn cancel(self) {
        peek(self.task).flatten().into_iter().for_each(Task::cancel);
    }

    pub fn is_busy(self) -> bool {
        peek(self.task).flatten().is_some_and(Task::is_active)
    }
}

/// Whether the current component is in the page, and not put aside by `<KeepAlive>`.
pub(super) fn use_presence() -> ReadRef<bool> {
    let is_present = ref_(true);
    if crate::in_setup() {
        on_activated(move || is_present.set(true));
        on_deactivated(move || is_present.set(false));
    }
    readonly(is_present)
}

/// The value that all the callers in the current app share, or outside an app one of its own.
pub(super) fn per_app<T: Clone>(key: &'static InjectionKey<T>, make: fn() -> T) -> T {
    crate::current_app().map_or_else(make, |app| app.inject_or_provide(key, make))
}

/// Calls `start`, which reads what only a browser knows: never on a server, and in a page from one
/// only after hydration, so that the two first render the same.
pub(super) fn when_live(start: impl FnOnce() + 'static) {
    const KEY: &str = "after-hydration";
    if is_server() {
        transfer::save(KEY, || "true".into());
    } else if transfer::restore(KEY).is_some() {
        let mut start = Some(start);
        watch_post_effect(move || untracked(|| start.take().into_iter().for_each(|it| it())));
    } else {
        start();
    }
}

/// When a watcher runs whose work a server needs too: only sync ones run there.
pub(super) fn also_on_server() -> Flush {
    if is_server() { Flush::Sync } else { Flush::Pre }
}
