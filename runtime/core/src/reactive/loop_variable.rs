//! A loop variable: a ref of any type, for the code that is compiled once for all lists.

use super::{
    graph::{self, Change, Erased, Id, Kind, flag},
    ownership,
    refs::ReadRef,
    scope::EffectScope,
    value_cell::{Slot, Write},
};
use std::{panic::Location, rc::Rc};

/// It has the value at hand, so that an unchanged one is known without asking the graph.
#[derive(Clone)]
pub struct LoopVariable {
    id: Id,
    value: Erased,
}

impl LoopVariable {
    /// A value that is in no ref yet.
    #[inline]
    pub(crate) fn new<T: 'static>(value: T) -> Self {
        Self { id: Id::NONE, value: Rc::new(Slot { value }) }
    }

    #[inline]
    pub(crate) fn value<T: 'static>(&self) -> Option<&T> {
        self.value.downcast_ref().map(|slot: &Slot<T>| &slot.value)
    }

    /// Puts the value in a new ref of the current scope.
    pub(crate) fn create(&mut self) {
        self.id = graph::create(Kind::Source, Some(self.value.clone()), None);
    }

    /// Puts the value in the ref of `earlier`.
    pub(crate) fn succeed(&mut self, earlier: &Self) {
        self.id = earlier.id;
        if let Some(mut write) = Write::begin(self.id, Location::caller(), false) {
            (write.value, write.change) = (Some(self.value.clone()), Change::Value);
        }
    }

    #[inline]
    pub(crate) fn read_ref<T>(&self) -> ReadRef<T> {
        ReadRef::of(self.id)
    }
}

impl Id {
    pub(crate) fn is_keyed(self) -> bool {
        graph::with(|graph| graph.get(self).is_some_and(|node| node.flags & flag::KEYED != 0))
    }

    pub(crate) fn set_keyed(self) {
        graph::with(|graph| graph.get(self).map(|node| node.flags |= flag::KEYED));
    }

    /// A new ref beside a variable, with the value that the variable has now.
    pub(crate) fn copy_unless_keyed(self) -> Option<Self> {
        let value = graph::value(self, flag::KEYED)?;
        Some(EffectScope::owner_of(self).run(|| graph::create(Kind::Source, Some(value), None)))
    }

    pub(crate) fn stop(self) {
        ownership::stop(self);
    }
}
