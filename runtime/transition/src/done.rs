//! The way to end a transition from code.

use std::{fmt, rc::Rc};

/// Ends a transition that is animated from code. It comes with `@enter`, `@appear` and `@leave`.
///
/// If the handler keeps it, in a task or a closure, the transition lasts until it is called.
#[derive(Clone)]
pub struct TransitionDone(pub(crate) Rc<dyn Fn()>);

impl TransitionDone {
    /// Ends the transition, unless it is over or was cancelled.
    pub fn call(&self) {
        self.0();
    }
}

impl fmt::Debug for TransitionDone {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.debug_struct("TransitionDone").finish_non_exhaustive()
    }
}
