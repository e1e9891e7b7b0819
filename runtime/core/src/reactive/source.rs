//! What `.value` works on, and what a template unwraps.

use super::{
    access::{Access, ReadOnly, Snapshot},
    refs::{ReadRef, Ref},
};
use std::rc::Rc;

/// A ref of any kind, or a pointer to one.
pub trait Source {
    /// What it holds.
    type Value: 'static;
    /// `Access` if it can be written, and `ReadOnly` if not.
    type Access;

    /// The ref as one that can only be read.
    fn read_ref(&self) -> ReadRef<Self::Value>;

    /// Reads and tracks.
    #[track_caller]
    #[inline]
    fn snapshot(&self) -> Snapshot<Self::Value> {
        self.read_ref().snapshot()
    }

    /// The temporary whose `value` field is the value.
    #[track_caller]
    fn access(&self) -> Self::Access;
}

impl<T: 'static> Source for Ref<T> {
    type Value = T;
    type Access = Access<T>;

    fn read_ref(&self) -> ReadRef<T> {
        (*self).into()
    }

    fn access(&self) -> Access<T> {
        Access::new(*self)
    }
}

impl<T: 'static> Source for ReadRef<T> {
    type Value = T;
    type Access = ReadOnly<T>;

    fn read_ref(&self) -> Self {
        *self
    }

    fn access(&self) -> ReadOnly<T> {
        ReadOnly::new(*self)
    }
}

macro_rules! through_pointers {
    ($($pointer:ty),*) => {$(
        impl<S: Source> Source for $pointer {
            type Value = S::Value;
            type Access = S::Access;

            fn read_ref(&self) -> ReadRef<S::Value> {
                S::read_ref(self)
            }

            fn access(&self) -> S::Access {
                S::access(self)
            }
        }
    )*};
}

through_pointers!(&S, &mut S, Box<S>, Rc<S>);
