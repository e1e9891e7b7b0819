//! `use_ref_history`.

use super::handle::peek;
use motet_core::{extend::is_same, prelude::*};
use std::fmt;

/// The result of [`use_ref_history`].
pub struct UseRefHistory<T> {
    /// The values that were recorded and not undone, newest first.
    pub history: ReadRef<Vec<T>>,
    /// Whether there is an earlier value to go back to.
    pub can_undo: ReadRef<bool>,
    /// Whether there is an undone value to go forward to.
    pub can_redo: ReadRef<bool>,
    source: Ref<T>,
    /// Never empty: the first is the value that the source was last known to have.
    done: Ref<Vec<T>>,
    undone: Ref<Vec<T>>,
    capacity: Ref<usize>,
    is_tracking: Ref<bool>,
}

/// Records the values of `source`, one for each tick in which it changed, for undo and redo.
///
/// ```
/// # use motet::{composables::use_ref_history, prelude::*};
/// let text = ref_("draft");
/// let history = use_ref_history(text).capacity(100);
/// text.set("final");
/// history.undo();
/// assert_eq!(text.get(), "draft");
/// ```
pub fn use_ref_history<T: Clone + PartialEq + 'static>(source: Ref<T>) -> UseRefHistory<T> {
    let (done, undone) = (ref_(vec![source.peek()]), ref_(Vec::new()));
    let this = UseRefHistory {
        history: done.into(),
        can_undo: computed(move || done.with(|done| done.len() > 1)),
        can_redo: computed(move || undone.with(|undone| !undone.is_empty())),
        source,
        done,
        undone,
        capacity: ref_(usize::MAX),
        is_tracking: ref_(true),
    };
    watch(source, move |_, _| this.catch_up());
    this
}

impl<T: Clone + PartialEq + 'static> UseRefHistory<T> {
    /// Keeps no more than `steps` to undo. Without it there is no limit.
    pub fn capacity(self, steps: usize) -> Self {
        self.capacity.set(steps);
        self.done.update(|done| done.truncate(steps.saturating_add(1)));
        self
    }

    /// Records the current value now, also during a pause, unless it is the one last recorded.
    pub fn commit(self) {
        let (Some(value), Some(steps)) = (peek(self.source), peek(self.capacity)) else { return };
        if untracked(|| self.done.with(|done| !is_same(&done[0], &value))) {
            self.done.update(|done| {
                done.insert(0, value);
                done.truncate(steps.saturating_add(1));
            });
            self.undone.set(Vec::new());
        }
    }

    /// Goes back one step, if there is one.
    pub fn undo(self) {
        self.catch_up();
        if peek(self.can_undo) == Some(true) {
            let latest = self.done.try_update(|done| done.remove(0));
            self.undone.update(|undone| undone.extend(latest));
            self.reset();
        }
    }

    /// Goes forward one step, if nothing has changed since it was undone.
    pub fn redo(self) {
        self.catch_up();
        if let Some(value) = self.undone.try_update(Vec::pop).flatten() {
            self.done.update(|done| done.insert(0, value));
            self.reset();
        }
    }

    /// Gives the source the value that was last recorded.
    pub fn reset(self) {
        if peek(self.capacity).is_some() {
            self.source.set(untracked(|| self.done.with(|done| done[0].clone())));
        }
    }

    /// Forgets every step, and keeps the current value.
    pub fn clear(self) {
        self.catch_up();
        self.done.update(|done| done.truncate(1));
        self.undone.set(Vec::new());
    }

    /// Records nothing until [`resume`](Self::resume).
    pub fn pause(self) {
        self.catch_up();
        self.is_tracking.set(false);
    }

    /// Ends a pause. What changed meanwhile becomes one step.
    pub fn resume(self) {
        self.is_tracking.set(true);
        self.commit();
    }

    fn catch_up(self) {
        if peek(self.is_tracking) == Some(true) {
            self.commit();
        }
    }
}

impl<T> Clone for UseRefHistory<T> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<T> Copy for UseRefHistory<T> {}

impl<T: fmt::Debug + 'static> fmt::Debug for UseRefHistory<T> {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.debug_struct("UseRefHistory").field("history", &self.done).finish_non_exhaustive()
    }
}
