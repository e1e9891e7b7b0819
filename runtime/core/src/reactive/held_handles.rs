//! Which values have handles in them, so that a ref of one keeps those handles readable.

use super::{
    for_tuples,
    refs::{ReadRef, Ref},
    retain::{self, Parts},
    shared::Shared,
    stored_value::StoredValue,
    traverse::for_primitives,
    value_cell::Slot,
};
use std::{
    cell::RefCell,
    collections::{BTreeMap, BTreeSet, BinaryHeap, HashMap, HashSet, LinkedList, VecDeque},
    rc::Rc,
    sync::Arc,
};

/// A value whose handles can be listed. Unlike [`Traverse`](super::Traverse), it does not look
/// behind them, so it asks nothing of what they hold.
pub trait Holds {
    /// Whether any value of the type has a handle.
    const ANY: bool = true;

    /// Adds the handles that are in it.
    fn list_handles(&self, parts: &mut Parts);
}

impl<T: 'static> ReadRef<T> {
    /// Has the ref keep the handles in its value.
    #[inline]
    pub(crate) fn keep_handles(self)
    where
        T: Holds,
    {
        if T::ANY {
            retain::add_holder(self.id, |value, parts| {
                value
                    .downcast_ref()
                    .into_iter()
                    .for_each(|it: &Slot<T>| it.value.list_handles(parts));
            });
        }
    }
}

impl<K: Holds + 'static, V: Holds + 'static, S: 'static> ReadRef<HashMap<K, V, S>> {
    /// As [`keep_handles`](Self::keep_handles), with the keys, which a map need not be able to list.
    #[inline]
    pub(crate) fn keep_entries(self) {
        if K::ANY || V::ANY {
            retain::add_holder(self.id, |value, parts| {
                let map = value.downcast_ref().map(|it: &Slot<HashMap<K, V, S>>| &it.value);
                map.into_iter().flatten().for_each(|entry| entry.list_handles(parts));
            });
        }
    }
}

macro_rules! nodes {
    ($($handle:ident),*) => {$(
        impl<T> Holds for $handle<T> {
            fn list_handles(&self, parts: &mut Parts) {
                parts.0.push(self.id);
            }
        }
    )*};
}

nodes!(Ref, ReadRef, StoredValue);

/// Says of types that they have no handles, so that a tuple with one of them can be listed.
macro_rules! holds_nothing {
    ($($plain:ty),*) => {$(
        impl $crate::reactive::Holds for $plain {
            const ANY: bool = false;

            fn list_handles(&self, _: &mut $crate::reactive::Parts) {}
        }
    )*};
}
pub(crate) use holds_nothing;

for_primitives!(holds_nothing);
holds_nothing!((), str, String, std::time::Duration, super::Error, super::Task, super::EffectScope);

/// It keeps its ref by itself.
impl<R> Holds for Shared<R> {
    const ANY: bool = false;

    fn list_handles(&self, _: &mut Parts) {}
}

macro_rules! containers {
    ($([$($parameter:tt)*] $container:ty => |$this:ident| $items:expr;)*) => {$(
        impl<$($parameter)*> Holds for $container where T: Holds {
            const ANY: bool = T::ANY;

            fn list_handles(&self, parts: &mut Parts) {
                let $this = self;
                for item in $items {
                    T::list_handles(&item, parts);
                }
            }
        }
    )*};
}

containers! {
    [T: ?Sized] &T => |this| [*this];
    [T: ?Sized] Box<T> => |this| [this];
    [T: ?Sized] Rc<T> => |this| [this];
    [T: ?Sized] Arc<T> => |this| [this];
    [T: ?Sized] RefCell<T> => |this| this.try_borrow().into_iter();
    [T] [T] => |this| this;
    [T, const N: usize] [T; N] => |this| this;
    [T] Option<T> => |this| this.iter();
    [T, E] Result<T, E> => |this| this.iter();
    [T] Vec<T> => |this| this;
    [T] VecDeque<T> => |this| this;
    [T] LinkedList<T> => |this| this;
    [T] BinaryHeap<T> => |this| this;
    [T] BTreeSet<T> => |this| this;
    [T, S] HashSet<T, S> => |this| this;
    [K, T] BTreeMap<K, T> => |this| this.values();
    [K, T, S] HashMap<K, T, S> => |this| this.values();
}

macro_rules! tuples {
    ($(($($part:ident $index:tt),+))*) => {$(
        impl<$($part: Holds),+> Holds for ($($part,)+) {
            const ANY: bool = $($part::ANY)||+;

            fn list_handles(&self, parts: &mut Parts) {
                $(self.$index.list_handles(parts);)+
            }
        }
    )*};
}

for_tuples!(tuples);
