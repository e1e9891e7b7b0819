//! A `Copy` handle to a value that its scope owns and nobody tracks.

use super::{
    graph::{self, Id, Kind},
    ownership, scope, value_cell,
};
use std::{marker::PhantomData, panic::Location, rc::Rc};

/// A plain value that is kept in a scope, so that any number of closures can use it.
pub struct StoredValue<T> {
    pub(super) id: Id,
    value: PhantomData<Rc<T>>,
}

impl<T: 'static> StoredValue<T> {
    #[cfg_attr(debug_assertions, track_caller)]
    pub(crate) fn new(value: T) -> Self {
        Self::from_rc(Rc::new(value))
    }

    pub(super) fn of(id: Id) -> Self {
        Self { id, value: PhantomData }
    }

    /// As [`new`](Self::new), in the node of the current scope if that is vacant.
    pub(crate) fn lodged(value: T) -> Self {
        Self::of(scope::lodge(Rc::new(value)))
    }

    #[cfg_attr(debug_assertions, track_caller)]
    pub(crate) fn from_rc(value: Rc<T>) -> Self {
        Self::of(graph::create(Kind::Stored, Some(value), None))
    }

    /// The value, until it is freed.
    #[track_caller]
    pub(crate) fn get(self) -> Rc<T> {
        held(self.id, Location::caller()).downcast().unwrap_or_else(|_| graph::broken())
    }

    pub(super) fn try_get(self) -> Option<Rc<T>> {
        graph::value(self.id, 0)?.downcast().ok()
    }

    /// The value, until its scope stops.
    pub(crate) fn get_active(self) -> Option<Rc<T>> {
        graph::value(self.id, graph::flag::STOPPED)?.downcast().ok()
    }

    pub(crate) fn is_active(self) -> bool {
        graph::try_with(|graph| graph.active(self.id).is_some()) == Some(true)
    }

    pub(crate) fn owner(self) -> scope::EffectScope {
        scope::EffectScope::nearest(self.id)
    }

    /// Lets go of the value without waiting for its scope.
    pub(crate) fn stop(self) {
        ownership::stop(self.id);
    }

    pub(crate) fn to_bits(self) -> u64 {
        self.id.to_bits()
    }

    pub(crate) fn from_bits(bits: u64) -> Self {
        Self::of(Id::from_bits(bits))
    }
}

#[inline(never)]
#[cfg_attr(debug_assertions, track_caller)]
fn held(id: Id, caller: graph::Caller) -> graph::Erased {
    match graph::value(id, 0) {
        Some(value) => value,
        None => value_cell::disposed(id, caller),
    }
}

super::handle_traits!(StoredValue);
