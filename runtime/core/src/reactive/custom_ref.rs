//! Refs that decide for themselves when they are tracked and when they wake their readers.

use super::{
    graph::{self, Change, Id, Kind},
    refs::Ref,
    scope::EffectScope,
    value_cell::{self, Accessor, Slot},
};
use std::{marker::PhantomData, panic::Location, rc::Rc};

/// Connects a [`custom_ref`] with its readers.
#[derive(Clone, Copy, Debug)]
pub struct Tracker {
    id: Id,
    thread: PhantomData<*const ()>,
}

impl Tracker {
    /// Makes the ref a dependency of whatever is reading it. Call it in the getter.
    pub fn track(self) {
        value_cell::track(self.id);
    }

    /// Wakes those that were tracked.
    #[track_caller]
    pub fn trigger(self) {
        value_cell::trigger(self.id, Change::Value, Location::caller());
    }
}

/// A ref made of the getter and the setter that `factory` returns.
///
/// The getter runs on each read. The setter runs on each write, in the scope that owns the ref.
///
/// ```
/// # use motet::prelude::*;
/// # use std::{cell::Cell, rc::Rc};
/// let outside = Rc::new(Cell::new(1));
/// let level = custom_ref(|tracker| {
///     let read = outside.clone();
///     let get = move || {
///         tracker.track();
///         read.get()
///     };
///     let set = move |level| {
///         outside.set(level);
///         tracker.trigger();
///     };
///     (get, set)
/// });
/// let doubled = computed(move || level.get() * 2);
/// level.set(4);
/// assert_eq!(doubled.get(), 8);
/// ```
#[cfg_attr(debug_assertions, track_caller)]
#[must_use]
pub fn custom_ref<T: 'static, Get, Set>(factory: impl FnOnce(Tracker) -> (Get, Set)) -> Ref<T>
where
    Get: Fn() -> T + 'static,
    Set: Fn(T) + 'static,
{
    let id = graph::create(Kind::Source, None, None);
    let (get, set) = factory(Tracker { id, thread: PhantomData });
    Ref::with_accessor(Accessor {
        get: Box::new(move |_| Ok(Rc::new(Slot { value: get() }))),
        set: Box::new(move |value| {
            // The getter or the write made it just now, so nothing shares it.
            let slot =
                Rc::into_inner(value_cell::typed::<T>(value)).unwrap_or_else(|| graph::broken());
            EffectScope::owner_of(id).run(|| set(slot.value));
        }),
    })
}
