//! The two handles to a reactive value.

use super::{
    access::Snapshot,
    graph::{self, Caller, Change, Id, Kind},
    scope::EffectScope,
    value_cell::{self, Accessor, Slot, Write},
};
use std::{fmt, marker::PhantomData, panic::Location, rc::Rc};

/// A reactive value: a `Copy` handle to a slot that the current scope owns.
///
/// In `setup` and in a `#[composable]`, read and write it through `.value`. Its methods do the same
/// from any other code. Two refs are equal if they are the same ref.
///
/// ```
/// # use motet::prelude::*;
/// let names = ref_(vec!["Ada"]);
/// names.update(|names| names.push("Grace"));
/// assert_eq!(names.with(|names| names.len()), 2);
/// ```
pub struct Ref<T> {
    pub(super) id: Id,
    /// rustc lists this when it finds no field `value`, which is so outside the macros.
    #[cfg_attr(doc, doc(hidden))]
    pub value_only_in_setup_or_under_the_composable_attribute: OnOneThread<T>,
}

/// A reactive value that its holder cannot write: a computed, a prop, a loop variable, or the
/// [`readonly`](super::readonly) view of a [`Ref`].
#[doc(alias = "ComputedRef", alias = "Computed")]
pub struct ReadRef<T> {
    pub(super) id: Id,
    /// rustc lists this when it finds no field `value`, which is so outside the macros.
    #[cfg_attr(doc, doc(hidden))]
    pub value_only_in_setup_or_under_the_composable_attribute: OnOneThread<T>,
}

/// rustc names this when a ref is sent to another thread.
#[derive(Debug)]
pub struct RefsStayOnTheirThread;

type OnOneThread<T> = PhantomData<(*const RefsStayOnTheirThread, fn(T) -> T)>;

/// Makes a [`Ref`]. The underscore is there because `ref` is a keyword.
#[cfg_attr(debug_assertions, track_caller)]
pub fn ref_<T: 'static>(value: T) -> Ref<T> {
    Ref::of(graph::create(Kind::Source, Some(Rc::new(Slot { value })), None))
}

/// Makes a ref that wakes nobody, for a `let mut` that closures share.
#[cfg_attr(debug_assertions, track_caller)]
pub fn variable<T: 'static>(value: T) -> Ref<T> {
    let variable = ref_(value);
    graph::with(|graph| graph.nodes[variable.id.key].flags |= graph::flag::SILENT);
    variable
}

impl<T> From<Ref<T>> for ReadRef<T> {
    fn from(source: Ref<T>) -> Self {
        Self::of(source.id)
    }
}

macro_rules! readers {
    ($handle:ident) => {
        super::handle_traits!($handle);

        impl<T> $handle<T> {
            pub(crate) fn of(id: Id) -> Self {
                Self { id, value_only_in_setup_or_under_the_composable_attribute: PhantomData }
            }

            pub(crate) fn id(self) -> Id {
                self.id
            }
        }

        impl<T: 'static> $handle<T> {
            #[track_caller]
            #[inline]
            pub(crate) fn snapshot(self) -> Snapshot<T> {
                Snapshot(value_cell::typed(value_cell::read(self.id, Location::caller())))
            }

            /// A clone of the value. The read is tracked.
            ///
            /// # Panics
            /// If its owner was disposed in an earlier flush, or during its own in-place write.
            #[track_caller]
            #[inline]
            pub fn get(self) -> T
            where
                T: Clone,
            {
                T::clone(&self.snapshot())
            }

            /// As [`get`](Self::get), but `None` once its owner has been disposed.
            #[track_caller]
            pub fn try_get(self) -> Option<T>
            where
                T: Clone,
            {
                Some(
                    value_cell::typed::<T>(value_cell::try_read(self.id, Location::caller())?)
                        .value
                        .clone(),
                )
            }

            /// As [`get`](Self::get), but the read is not tracked.
            #[track_caller]
            pub fn peek(self) -> T
            where
                T: Clone,
            {
                let _untracked = EffectScope::current().enter();
                self.get()
            }

            /// Lends the value to `read`. The read is tracked.
            #[track_caller]
            #[inline]
            pub fn with<R>(self, read: impl FnOnce(&T) -> R) -> R {
                read(&self.snapshot())
            }
        }

        impl<T: fmt::Display + 'static> fmt::Display for $handle<T> {
            #[track_caller]
            fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
                T::fmt(&self.snapshot(), formatter)
            }
        }

        impl<T: fmt::Debug + 'static> fmt::Debug for $handle<T> {
            #[track_caller]
            fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
                match value_cell::try_read(self.id, Location::caller()) {
                    Some(value) => value_cell::typed::<T>(value).value.fmt(formatter),
                    None => formatter.write_str("<disposed>"),
                }
            }
        }
    };
}

readers!(Ref);
readers!(ReadRef);

impl<T: 'static> Ref<T> {
    #[cfg_attr(debug_assertions, track_caller)]
    pub(crate) fn with_accessor(accessor: Accessor) -> Self {
        Self::of(graph::create(Kind::Custom, Some(Rc::new(accessor)), None))
    }

    /// Stores `value` and wakes the readers, unless it equals the current one. Among floats, NaN
    /// equals NaN, and `-0.0` differs from `0.0`.
    #[track_caller]
    #[inline]
    pub fn set(self, value: T)
    where
        T: PartialEq,
    {
        self.store(value, super::is_same, Change::Value, Location::caller());
    }

    /// Stores `value` and wakes the readers, equal or not. It needs no `PartialEq`.
    #[track_caller]
    pub fn replace(self, value: T) {
        self.store(value, |_, _| false, Change::Forced, Location::caller());
    }

    /// As [`set`](Self::set), with the comparison that the caller found for the type.
    #[track_caller]
    pub(crate) fn set_unless(self, value: T, equal: fn(&T, &T) -> bool) {
        self.store(value, equal, Change::Value, Location::caller());
    }

    #[inline]
    fn store(self, value: T, equal: impl Fn(&T, &T) -> bool, change: Change, caller: Caller) {
        let Some(mut write) = Write::begin(self.id, caller, false) else { return };
        let _old = store(&mut write.value, value, equal).inspect(|_| write.change = change);
        // The old value drops after the write has ended, as its destructor may read this ref.
        drop(write);
    }

    /// Changes the value in place and wakes the readers.
    ///
    /// # Panics
    /// If `change` uses this same ref.
    #[track_caller]
    pub fn update(self, change: impl FnOnce(&mut T))
    where
        T: Clone,
    {
        self.try_update(change);
    }

    /// As [`update`](Self::update), with the result of `change`: `None` if the ref is disposed.
    #[track_caller]
    pub fn try_update<R>(self, change: impl FnOnce(&mut T) -> R) -> Option<R>
    where
        T: Clone,
    {
        let mut write = Write::begin(self.id, Location::caller(), true)?;
        write.change = Change::Value;
        Some(change(&mut write.make_mut().value))
    }

    /// Changes the value in place and wakes nobody, until a [`trigger`](Self::trigger).
    #[track_caller]
    pub fn update_untracked(self, change: impl FnOnce(&mut T))
    where
        T: Clone,
    {
        if let Some(mut write) = Write::begin(self.id, Location::caller(), true) {
            change(&mut write.make_mut().value);
        }
    }

    /// Wakes the readers, and fires the watchers even though the value is the same.
    #[track_caller]
    pub fn trigger(self) {
        value_cell::trigger(self.id, Change::Forced, Location::caller());
    }
}

/// Puts `value` in a slot, reusing its allocation where no snapshot shares it. Gives `None` if it
/// is equal to what is there, and otherwise what it displaced.
#[inline]
pub(super) fn store<T: 'static>(
    slot: &mut Option<graph::Erased>,
    value: T,
    equal: impl Fn(&T, &T) -> bool,
) -> Option<(Option<T>, Option<graph::Erased>)> {
    if let Some(shared) = slot {
        if let Some(old) = Rc::get_mut(shared).and_then(|old| old.downcast_mut::<Slot<T>>()) {
            return (!equal(&old.value, &value))
                .then(|| (Some(std::mem::replace(&mut old.value, value)), None));
        }
        if shared.downcast_ref::<Slot<T>>().is_some_and(|old| equal(&old.value, &value)) {
            return None;
        }
    }
    Some((None, slot.replace(Rc::new(Slot { value }))))
}

impl<T: Default + 'static> Default for Ref<T> {
    #[cfg_attr(debug_assertions, track_caller)]
    fn default() -> Self {
        ref_(T::default())
    }
}
