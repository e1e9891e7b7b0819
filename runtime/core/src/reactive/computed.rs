//! Values derived from other refs.

use super::{
    graph::{self, Change, Erased, Kind},
    is_same,
    refs::{ReadRef, Ref, store},
    value_cell::{self, Accessor, Slot},
};
use std::rc::Rc;

#[cfg_attr(debug_assertions, track_caller)]
#[inline]
fn derive<T>(run: impl FnMut(&mut Option<Erased>) -> Change + 'static) -> ReadRef<T> {
    ReadRef::of(graph::create(Kind::Computed, None, Some(Box::new(run))))
}

/// A value that `get` derives from other refs. It is computed when it is read, at most once per
/// change, and an equal result wakes nobody.
///
/// ```
/// # use motet::prelude::*;
/// let count = ref_(2);
/// let doubled = computed(move || count.get() * 2);
/// count.set(5);
/// assert_eq!(doubled.get(), 10);
/// ```
#[cfg_attr(debug_assertions, track_caller)]
#[must_use]
pub fn computed<T: PartialEq + 'static>(mut get: impl FnMut() -> T + 'static) -> ReadRef<T> {
    derive(move |slot| store(slot, get(), is_same).map_or(Change::None, |_| Change::Value))
}

/// As [`computed`], with the last result given to `get`.
#[cfg_attr(debug_assertions, track_caller)]
#[must_use]
pub fn computed_with_previous<T: PartialEq + 'static>(
    mut get: impl FnMut(Option<&T>) -> T + 'static,
) -> ReadRef<T> {
    derive(move |slot| {
        let previous = slot.as_ref().and_then(|previous| previous.downcast_ref::<Slot<T>>());
        let value = get(previous.map(|previous| &previous.value));
        store(slot, value, is_same).map_or(Change::None, |_| Change::Value)
    })
}

/// As [`computed`], for a type with no `PartialEq`: each new result wakes the readers.
#[cfg_attr(debug_assertions, track_caller)]
#[must_use]
pub fn computed_always<T: 'static>(mut get: impl FnMut() -> T + 'static) -> ReadRef<T> {
    derive(move |slot| {
        store(slot, get(), |_, _| false);
        Change::Forced
    })
}

/// A [`computed`] that can be written. `set` runs for each write, even of an equal value.
#[cfg_attr(debug_assertions, track_caller)]
#[must_use]
pub fn writable_computed<T: Clone + PartialEq + 'static>(
    get: impl FnMut() -> T + 'static,
    set: impl Fn(T) + 'static,
) -> Ref<T> {
    with_draft(computed(get), || None, set)
}

/// A ref that reads as `draft` or else `source` does, and hands what is written to `set`.
#[cfg_attr(debug_assertions, track_caller)]
pub(crate) fn with_draft<T: Clone + 'static>(
    source: ReadRef<T>,
    draft: impl Fn() -> Option<T> + 'static,
    set: impl Fn(T) + 'static,
) -> Ref<T> {
    Ref::with_accessor(Accessor {
        get: Box::new(move |caller| match draft() {
            Some(value) => Ok(Rc::new(Slot { value })),
            None => value_cell::fetch(source.id, caller),
        }),
        set: Box::new(move |value| set(Rc::unwrap_or_clone(value_cell::typed::<T>(value)).value)),
    })
}

/// A ref that stands for whichever ref `target` holds.
pub(crate) fn forwarding<T: 'static>(
    target: ReadRef<impl Into<ReadRef<T>> + Copy + 'static>,
) -> Ref<T> {
    let current = move || target.get().into().id;
    Ref::with_accessor(Accessor {
        get: Box::new(move |caller| value_cell::fetch(current(), caller)),
        set: Box::new(move |value| {
            if let Some(mut write) =
                value_cell::Write::begin(current(), std::panic::Location::caller(), false)
            {
                let _old = write.value.replace(value);
                write.change = Change::Value;
                drop(write);
            }
        }),
    })
}
