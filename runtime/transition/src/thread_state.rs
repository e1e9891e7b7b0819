//! All that this crate keeps for each thread.

use crate::element_transition::ElementTransition;
use std::{
    cell::{Cell, RefCell},
    rc::Weak,
};

thread_local! {
    /// The transitions that have put classes on their elements.
    pub(super) static DRESSED: RefCell<Vec<Weak<ElementTransition>>> = const { RefCell::new(Vec::new()) };
    /// Whether a `:class` binding may have taken classes from one of them.
    pub(super) static IS_OVERWRITTEN: Cell<bool> = const { Cell::new(false) };
}
