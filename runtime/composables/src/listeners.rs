//! The handlers of an event bus or a store.

use super::StopHandle;
use motet_core::prelude::*;
use std::{cell::RefCell, fmt, rc::Rc};

struct Entry<H> {
    handle: StopHandle,
    owner: Option<EffectScope>,
    handler: H,
}

/// A list of handlers, each of which belongs to the scope that added it.
pub struct Listeners<H>(Rc<RefCell<Vec<Rc<Entry<H>>>>>);

impl<H> Default for Listeners<H> {
    fn default() -> Self {
        Self(Rc::default())
    }
}

impl<H> fmt::Debug for Listeners<H> {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.debug_struct("Listeners").finish_non_exhaustive()
    }
}

impl<H: 'static> Listeners<H> {
    /// Adds a handler until the current scope stops.
    pub fn add(&self, handler: H) -> StopHandle {
        let list = Rc::downgrade(&self.0);
        let handle = StopHandle::of(|| {
            on_scope_dispose(move || {
                if let Some(list) = list.upgrade() {
                    // Dropped outside the borrow: a handler may own anything.
                    let (live, _ended) =
                        list.take().into_iter().partition(|entry| entry.handle.is_active());
                    list.replace(live);
                }
            });
        });
        if handle.is_active() {
            self.0.borrow_mut().push(Rc::new(Entry { handle, owner: current_scope(), handler }));
        }
        handle
    }

    /// Calls `visit` for each, untracked and in its own scope. One that is added meanwhile is left
    /// out, and so is one that is stopped.
    pub fn each(&self, visit: impl Fn(&H, StopHandle)) {
        let entries = self.0.borrow().clone();
        for entry in entries.iter().filter(|entry| entry.handle.is_active()) {
            let call = || untracked(|| visit(&entry.handler, entry.handle));
            match entry.owner {
                Some(owner) => owner.run(call),
                None => call(),
            }
        }
    }
}
