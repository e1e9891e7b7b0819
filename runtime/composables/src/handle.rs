//! What the composables' `Copy` handles are made of.

use motet_core::prelude::*;
use std::{fmt, rc::Rc};

/// A value that the current scope owns and nobody tracks.
pub struct Handle<T: ?Sized>(Ref<Rc<T>>);

impl<T: ?Sized + 'static> Handle<T> {
    /// Gives `value` to the current scope.
    pub fn new(value: Rc<T>) -> Self {
        Self(ref_(value))
    }

    /// Gives `None` once the scope is gone, so that a handle's methods then do nothing.
    pub fn get(self) -> Option<Rc<T>> {
        peek(self.0)
    }
}

impl<T: ?Sized> Clone for Handle<T> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<T: ?Sized> Copy for Handle<T> {}

impl<T: ?Sized> PartialEq for Handle<T> {
    fn eq(&self, other: &Self) -> bool {
        self.0 == other.0
    }
}

impl<T: ?Sized> Eq for Handle<T> {}

impl<T: ?Sized> fmt::Debug for Handle<T> {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str("..")
    }
}

/// An untracked read of a ref that may be gone.
pub(crate) fn peek<T: Clone + 'static>(source: impl Into<ReadRef<T>>) -> Option<T> {
    untracked(|| source.into().try_get())
}
