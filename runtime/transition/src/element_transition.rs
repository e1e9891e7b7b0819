//! One element's way in, out or across, and the classes that it wears meanwhile.

use crate::thread_state::{DRESSED, IS_OVERWRITTEN};
use motet_core::{
    EffectScope,
    extend::animation::{Origin, Root, before_hooks},
    host::{ListenOptions, NodeId},
};
use std::{
    cell::{Cell, RefCell},
    rc::{Rc, Weak},
};

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Motion {
    Enter,
    Leave,
    Appear,
    Move,
}

pub(super) struct ElementTransition {
    pub motion: Motion,
    pub root: Root,
    /// There is none for `v-show`, for the first render or for a move.
    pub origin: Option<Origin>,
    /// Owns its timers and listeners.
    pub scope: EffectScope,
    /// A leave that waits for its successor to enter.
    pub is_put_off: Cell<bool>,
    /// Removes or hides an element that has left.
    pub conclude: Cell<Option<Box<dyn FnOnce()>>>,
    pub classes: RefCell<Vec<String>>,
}

impl ElementTransition {
    pub fn is_from(&self, switch: NodeId) -> bool {
        self.origin.as_ref().is_some_and(|origin| origin.switch == switch)
    }

    /// The handlers of what has been taken out have stopped, `.prevent` and all. So for as long as
    /// it shows, its links and forms must not load another page.
    pub fn disarm(&self) {
        let prevent = |name| {
            self.root
                .element
                .listen(name, ListenOptions::default(), |event| event.prevent_default());
        };
        self.scope.run(|| ["click", "submit"].map(prevent));
    }

    pub fn add_classes(self: &Rc<Self>, names: &str) {
        if self.classes.borrow().is_empty() {
            DRESSED.with_borrow_mut(|runs| {
                if runs.len() == runs.capacity() {
                    runs.retain(|run| run.strong_count() > 0);
                }
                runs.push(Rc::downgrade(self));
            });
        }
        let list = self.root.element.class_list();
        for name in names.split_ascii_whitespace() {
            list.add(name);
            self.classes.borrow_mut().push(name.into());
        }
    }

    pub fn remove_classes(&self, names: &str) {
        let list = self.root.element.class_list();
        for name in names.split_ascii_whitespace() {
            list.remove(name);
            self.classes.borrow_mut().retain(|worn| worn != name);
        }
    }

    pub fn undress(&self) {
        self.remove_classes(&self.classes.take().join(" "));
    }
}

/// Hears of each write of a `:class` binding.
pub(super) fn class_written() {
    let is_any_running = DRESSED.with_borrow_mut(|runs| {
        while runs.pop_if(|run| run.strong_count() == 0).is_some() {}
        !runs.is_empty()
    });
    if is_any_running && !IS_OVERWRITTEN.replace(true) {
        before_hooks(Box::new(restore_classes));
    }
}

/// Puts back what bindings have overwritten. It must come before the browser computes any style.
pub(super) fn restore_classes() {
    if IS_OVERWRITTEN.take() {
        for run in DRESSED.with_borrow(Vec::clone).iter().filter_map(Weak::upgrade) {
            let list = run.root.element.class_list();
            run.classes.borrow().iter().for_each(|name| list.add(name));
        }
    }
}
