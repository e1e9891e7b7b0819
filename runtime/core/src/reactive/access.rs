//! The temporaries behind `.value`. `Deref` reads and tracks, `DerefMut` writes, and rustc picks.

use super::{
    graph::{self, Caller, Change, Id},
    refs::{ReadRef, Ref},
    value_cell::{self, Slot, Write},
};
use std::{
    cell::OnceCell,
    marker::PhantomData,
    ops::{Deref, DerefMut},
    panic::Location,
    rc::Rc,
};

/// A ref's value as it was when it was read. Later writes leave it alone.
pub struct Snapshot<T>(pub(crate) Rc<Slot<T>>);

impl<T> Clone for Snapshot<T> {
    fn clone(&self) -> Self {
        Self(self.0.clone())
    }
}

impl<T> Deref for Snapshot<T> {
    type Target = T;

    #[inline]
    fn deref(&self) -> &T {
        &self.0.value
    }
}

/// Access to a [`ReadRef`]. rustc shows this name when a write goes through it.
pub struct ReadOnly<T> {
    id: Id,
    caller: Caller,
    snapshot: OnceCell<Rc<Slot<T>>>,
}

impl<T> ReadOnly<T> {
    #[track_caller]
    #[inline]
    pub(crate) fn new(source: ReadRef<T>) -> Self {
        Self { id: source.id, caller: Location::caller(), snapshot: OnceCell::new() }
    }

    pub(crate) fn is_live(&self) -> bool {
        value_cell::is_live(self.id)
    }
}

impl<T: 'static> Deref for ReadOnly<T> {
    type Target = Slot<T>;

    #[inline]
    #[cfg_attr(debug_assertions, track_caller)]
    fn deref(&self) -> &Slot<T> {
        if let Some(snapshot) = self.snapshot.get() {
            return snapshot;
        }
        let snapshot = value_cell::typed(value_cell::read(self.id, self.caller));
        self.snapshot.get_or_init(|| snapshot)
    }
}

/// The value has the trait that a write would use: `Clone` in place, and `PartialEq` to assign.
#[derive(Default)]
pub struct Usual;

/// It has not, so the write does without.
#[derive(Default)]
pub struct Lacking;

/// How a write in place gets a value that no snapshot shares.
pub trait Unshare<T> {
    #[doc(hidden)]
    fn unshare(write: &mut Write) -> &mut Slot<T>;
}

impl<T: Clone + 'static> Unshare<T> for Usual {
    #[inline]
    fn unshare(write: &mut Write) -> &mut Slot<T> {
        write.make_mut()
    }
}

impl<T: 'static> Unshare<T> for Lacking {
    fn unshare(write: &mut Write) -> &mut Slot<T> {
        write.make_unique()
    }
}

/// Access to a [`Ref`]. A write through it ends when it drops.
pub struct Access<T, Bound = Usual> {
    read: ReadOnly<T>,
    write: Option<Write>,
    bound: PhantomData<Bound>,
}

impl<T> Access<T> {
    #[track_caller]
    #[inline]
    pub(crate) fn new(source: Ref<T>) -> Self {
        Self { read: ReadOnly::new(source.into()), write: None, bound: PhantomData }
    }

    #[inline]
    pub(crate) fn with_bound<B>(self) -> Access<T, B> {
        Access { read: self.read, write: self.write, bound: PhantomData }
    }
}

impl<T, B> Access<T, B> {
    pub(crate) fn source(&self) -> Ref<T> {
        Ref::of(self.read.id)
    }

    pub(crate) fn is_live(&self) -> bool {
        self.read.is_live()
    }

    /// Makes the ref a dependency, as `+=` does in Vue.
    pub(crate) fn track(&self) {
        value_cell::track(self.read.id);
    }
}

impl<T: 'static, B> Deref for Access<T, B> {
    type Target = Slot<T>;

    #[inline]
    #[cfg_attr(debug_assertions, track_caller)]
    fn deref(&self) -> &Slot<T> {
        match self.write.as_ref().and_then(|write| write.value.as_ref()) {
            Some(value) => value.downcast_ref().unwrap_or_else(|| graph::broken()),
            None => &self.read,
        }
    }
}

impl<T: 'static, B: Unshare<T>> DerefMut for Access<T, B> {
    #[cfg_attr(debug_assertions, track_caller)]
    fn deref_mut(&mut self) -> &mut Slot<T> {
        let ReadOnly { id, caller, .. } = self.read;
        // Our own snapshot would force a copy.
        self.read.snapshot.take();
        let Some(write) = self.write.take().or_else(|| Write::begin(id, caller, true)) else {
            value_cell::disposed(id, caller)
        };
        let write = self.write.insert(write);
        write.change = Change::Value;
        B::unshare(write)
    }
}
