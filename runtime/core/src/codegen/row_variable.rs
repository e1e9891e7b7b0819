//! What a handler that awaits sees of loop variables and slot arguments.

use crate::reactive::{Id, ReadRef};

/// Stops a handler's own copy of a variable.
pub struct Copied(Option<Id>);

impl Drop for Copied {
    fn drop(&mut self) {
        self.0.into_iter().for_each(Id::stop);
    }
}

impl Copied {
    /// Leaves the copy to its row, for a closure that may outlive the handler.
    pub fn leave(mut self) {
        self.0 = None;
    }
}

/// A variable as it is now, unless it belongs to one key and so stays with its record.
#[inline]
pub fn as_of_now<T>(variable: ReadRef<T>) -> (ReadRef<T>, Copied) {
    let copy = variable.id().copy_unless_keyed();
    (copy.map_or(variable, ReadRef::of), Copied(copy))
}

/// Says that a slot's argument belongs to one key, if the arguments that it is made `from` do.
#[inline]
pub fn keyed_argument<T>(argument: ReadRef<T>, from: &[bool]) -> ReadRef<T> {
    if !from.contains(&false) {
        argument.id().set_keyed();
    }
    argument
}

#[inline]
pub fn is_keyed<T>(argument: ReadRef<T>) -> bool {
    argument.id().is_keyed()
}
