//! Reactive objects: structs with a ref per field, and collections of them.

pub mod derive;
mod handles;
mod keyed_entries;
mod map;
mod read_only;
mod set;
mod vec;
mod vec_methods;

pub use handles::Handles;
pub use keyed_entries::{Entries, ReactiveKey};
pub use map::ReactiveMap;
pub use read_only::{Object, ReadOnlyRefs, readonly};
pub use set::{Members, ReactiveSet};
pub use vec::ReactiveVec;

use super::{
    graph::{self, flag},
    held_handles::Holds,
    ownership,
    refs::{ReadRef, Ref, ref_},
    retain::Parts,
    scheduler::batch,
    scope::{EffectScope, effect_scope},
    traverse::{Traversal, for_primitives},
    value_cell,
};
use std::{hash::Hash, panic::Location};

/// A plain value that [`reactive`] can take apart into refs.
///
/// `#[derive(Reactive)]` implements it for a struct. A `Vec` becomes a [`ReactiveVec`], a map a
/// [`ReactiveMap`], a set a [`ReactiveSet`], and a number, a string or an `Option` a [`Ref`]. To
/// keep a type of your own whole in a collection, say so:
///
/// ```
/// # use motet::prelude::*;
/// enum Suit { Hearts, Spades }
///
/// impl Reactive for Suit {
///     type Refs = Ref<Self>;
/// }
///
/// let hand = reactive(vec![Suit::Hearts, Suit::Spades]);
/// hand.at(0).replace(Suit::Spades);
/// ```
#[diagnostic::on_unimplemented(
    message = "`{Self}` cannot be made reactive",
    note = "put `#[derive(Reactive)]` on a struct, or keep the value whole in a `ref_`"
)]
pub trait Reactive: Sized + 'static {
    /// The handle that [`reactive`] gives for it.
    type Refs: Refs<Plain = Self>;
}

/// A `Copy` handle to the refs that a [`Reactive`] value was taken apart into. Two handles are
/// equal if they are the same refs.
pub trait Refs: Copy + Eq + Hash + 'static {
    /// The value that it was made from.
    type Plain;

    #[doc(hidden)]
    type ReadOnly: Copy + 'static;

    /// A plain copy of the whole. Every part is tracked.
    #[track_caller]
    fn get(self) -> Self::Plain
    where
        Self: GetRefs,
    {
        self.get_parts()
    }

    /// Writes every part, as one change, and wakes the readers of those that differ.
    fn set(self, plain: Self::Plain)
    where
        Self: SetRefs,
    {
        batch(|| self.set_parts(plain));
    }

    /// Writes every part, as one change, and wakes all readers. It needs no `PartialEq`.
    fn replace(self, plain: Self::Plain) {
        batch(|| self.replace_parts(plain));
    }

    #[doc(hidden)]
    fn from_plain(plain: Self::Plain) -> Self;

    #[doc(hidden)]
    fn __read_only(self) -> Self::ReadOnly;

    #[doc(hidden)]
    fn replace_parts(self, plain: Self::Plain);

    /// Lists the nodes to stop when its collection lets go of it.
    #[doc(hidden)]
    fn list_parts(self, parts: &mut Parts);

    /// Tracks it for a deep watcher of the object that it is in.
    #[doc(hidden)]
    fn track_as_part(self, traversal: &mut Traversal);
}

/// The [`Refs`] whose parts are all `Clone`, so that [`get`](Refs::get) works.
#[diagnostic::on_unimplemented(message = "`get` needs every field of `{Self}` to be `Clone`")]
pub trait GetRefs: Refs {
    #[doc(hidden)]
    #[track_caller]
    fn get_parts(self) -> Self::Plain;
}

/// The [`Refs`] whose parts are all `PartialEq`, so that [`set`](Refs::set) works.
#[diagnostic::on_unimplemented(
    message = "`set` needs every field of `{Self}` to be `PartialEq`",
    note = "`replace` does not"
)]
pub trait SetRefs: Refs {
    #[doc(hidden)]
    fn set_parts(self, plain: Self::Plain);
}

/// Takes a value apart into refs, so that a write to one part wakes only that part's readers.
///
/// ```
/// # use motet::prelude::*;
/// #[derive(Reactive)]
/// struct User {
///     name: String,
///     age: u32,
/// }
///
/// let user: UserRefs = reactive(User { name: "Ada".into(), age: 36 });
/// user.age.set(37);
/// assert_eq!(user.get().age, 37);
/// ```
#[cfg_attr(debug_assertions, track_caller)]
pub fn reactive<T: Reactive>(plain: T) -> T::Refs {
    T::Refs::from_plain(plain)
}

/// Makes the scope that owns a collection's items.
fn collection_scope() -> EffectScope {
    let scope = effect_scope();
    graph::with(|graph| graph.nodes[scope.id.key].flags |= flag::COLLECTION);
    scope
}

/// Disposes items, as their scope would. Those that are still held stay readable.
#[inline(never)]
fn dispose<R: Refs>(items: &[R]) {
    let mut parts = Parts::default();
    for item in items {
        item.list_parts(&mut parts);
    }
    graph::with(|graph| parts.0.iter().for_each(|&id| graph.escape(id)));
    ownership::stop_all(parts.0);
}

macro_rules! collections {
    ($($handle:ident<$($parameter:ident),*>),*) => {$(
        impl<$($parameter),*> Holds for $handle<$($parameter),*> where Self: Refs {
            fn list_handles(&self, parts: &mut Parts) {
                self.list_parts(parts);
            }
        }
    )*};
}

collections!(ReactiveVec<T>, ReactiveMap<K, V, P>, ReactiveSet<K, P>);

impl<T: 'static> Refs for Ref<T> {
    type Plain = T;
    type ReadOnly = ReadRef<T>;

    fn __read_only(self) -> ReadRef<T> {
        self.into()
    }

    #[cfg_attr(debug_assertions, track_caller)]
    fn from_plain(plain: T) -> Self {
        ref_(plain)
    }

    fn replace_parts(self, plain: T) {
        self.replace(plain);
    }

    fn list_parts(self, parts: &mut Parts) {
        parts.0.push(self.id);
    }

    fn track_as_part(self, _: &mut Traversal) {
        value_cell::try_read(self.id, Location::caller());
    }
}

impl<T: Clone + 'static> GetRefs for Ref<T> {
    fn get_parts(self) -> T {
        self.get()
    }
}

impl<T: PartialEq + 'static> SetRefs for Ref<T> {
    fn set_parts(self, plain: T) {
        self.set(plain);
    }
}

/// A value with no parts. One `Reactive` impl serves them all, so that the items of
/// `reactive(vec![1, 2])` are known to be refs before their number type is.
#[diagnostic::on_unimplemented(
    message = "`{Self}` cannot be made reactive",
    note = "put `#[derive(Reactive)]` on a struct, or keep the value whole in a `ref_`"
)]
pub trait Whole: 'static {}

macro_rules! whole {
    ($($plain:ty),*) => {$(impl Whole for $plain {})*};
}

for_primitives!(whole);
whole!(String, &'static str);

impl<T: 'static> Whole for Option<T> {}

#[diagnostic::do_not_recommend]
impl<T: Whole> Reactive for T {
    type Refs = Ref<T>;
}
