//! All that this layer keeps for each thread.

use super::{
    attributes::target::{ControlObserver, ShowObserver},
    forms::{control::Page, setter_tasks::SetterTasks},
    slotted::Marker,
};
use std::{
    cell::{Cell, RefCell},
    rc::Rc,
};

thread_local! {
    /// Groups write here, so that each keeps a string of just the size it needs.
    pub(super) static SCRATCH: Cell<[String; 2]> = const { Cell::new([String::new(), String::new()]) };
    /// The form controls with a model, on each host.
    pub(super) static PAGES: RefCell<Vec<Page>> = const { RefCell::new(Vec::new()) };
    /// The tasks of the fields that have written their models in this tick.
    pub(super) static WRITERS: RefCell<Vec<Rc<SetterTasks>>> = const { RefCell::new(Vec::new()) };
}

// The hooks. Each is set by the first use of a feature, so that an app without it has none of its
// code, and so that a higher layer can be called without being named.
thread_local! {
    /// `v-model` on an element sets it.
    pub(super) static CONTROL_OBSERVER: Cell<Option<ControlObserver>> = const { Cell::new(None) };
    /// A transition sets these two.
    pub(super) static CLASS_OBSERVER: Cell<Option<fn()>> = const { Cell::new(None) };
    pub(super) static SHOW_OBSERVER: Cell<Option<ShowObserver>> = const { Cell::new(None) };
    /// A style with `:slotted` sets it.
    pub(super) static SLOT_MARKER: Cell<Option<Marker>> = const { Cell::new(None) };
}
