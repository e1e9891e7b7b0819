//! `readonly`, and the view that it gives of a reactive object.

use super::{
    GetRefs, Members, Parts, Reactive, ReactiveKey, ReactiveMap, ReactiveSet, ReactiveVec, Refs,
};
use crate::reactive::{Holds, ReadRef, Traversal, Traverse, WatchSource};
use std::{borrow::Borrow, fmt, hash::Hash, ops::Deref};

/// The same state, without the right to write it: a [`ReadRef`] for a ref, and [`ReadOnlyRefs`] for
/// a reactive object.
///
/// ```
/// # use motet::prelude::*;
/// #[derive(Reactive)]
/// struct User {
///     age: u32,
/// }
///
/// let user = reactive(User { age: 36 });
/// let age: ReadRef<u32> = readonly(user).age;
/// user.age.set(37);
/// assert_eq!(age.get(), 37);
/// ```
#[must_use]
pub fn readonly<T: Viewed + ?Sized>(source: impl IntoReadOnly<T>) -> T::View {
    source.into_read_only()
}

/// A ref's value `T`, or `[R]` for a reactive object `R`. Being unsized, that is no ref's value.
pub trait Viewed {
    type View;
}

impl<T> Viewed for T {
    type View = ReadRef<T>;
}

impl<R: Object> Viewed for [R] {
    type View = ReadOnlyRefs<R>;
}

#[diagnostic::on_unimplemented(
    message = "`readonly` takes a ref or a reactive object, and this is `{Self}`",
    label = "pass the ref itself, and not its `.value`"
)]
pub trait IntoReadOnly<T: Viewed + ?Sized> {
    fn into_read_only(self) -> T::View;
}

#[diagnostic::do_not_recommend]
impl<T, S: Into<ReadRef<T>>> IntoReadOnly<T> for S {
    fn into_read_only(self) -> ReadRef<T> {
        self.into()
    }
}

#[diagnostic::do_not_recommend]
impl<R: Object> IntoReadOnly<[R]> for R {
    fn into_read_only(self) -> ReadOnlyRefs<R> {
        ReadOnlyRefs { refs: self, fields: self.__fields() }
    }
}

/// A reactive struct or collection.
pub trait Object: Refs {
    /// The read-only view of each field.
    type Fields: Copy;

    #[doc(hidden)]
    fn __fields(self) -> Self::Fields;
}

/// What [`readonly`] makes of the reactive object `R`, such as `ReadOnlyRefs<UserRefs>`.
///
/// It has a struct's fields, or a collection's methods that read. All that they give is read-only
/// too, at any depth.
#[derive(Clone, Copy)]
pub struct ReadOnlyRefs<R: Object> {
    refs: R,
    fields: R::Fields,
}

impl<R: Object> Deref for ReadOnlyRefs<R> {
    type Target = R::Fields;

    fn deref(&self) -> &R::Fields {
        &self.fields
    }
}

impl<R: Object + GetRefs> ReadOnlyRefs<R> {
    /// A plain copy of the whole. Every part is tracked.
    #[track_caller]
    pub fn to_plain(self) -> R::Plain {
        self.refs.get_parts()
    }
}

type View<T> = <<T as Reactive>::Refs as Refs>::ReadOnly;

/// Passes on methods, whose results it may `map`.
macro_rules! reads {
    ($($name:ident$([$($generics:tt)*])?($($part:ident: $type:ty)?) -> $result:ty $(= $map:expr)? $(, where $key:ident: $bound:path)?;)*) => {$(
        #[doc = concat!("As the collection's own `", stringify!($name), "`.")]
        #[track_caller]
        pub fn $name$(<$($generics)*>)?(self, $($part: $type)?) -> $result $(where $key: $bound)? {
            self.refs.$name($($part)?)$(.map($map))?
        }
    )*};
}

impl<T: Reactive> ReadOnlyRefs<ReactiveVec<T>> {
    reads! {
        len() -> usize;
        is_empty() -> bool;
        try_at(index: usize) -> Option<View<T>> = Refs::__read_only;
        first() -> Option<View<T>> = Refs::__read_only;
        last() -> Option<View<T>> = Refs::__read_only;
        iter() -> <Self as IntoIterator>::IntoIter = Refs::__read_only;
    }

    /// The item at `index`.
    ///
    /// # Panics
    /// If there is none.
    #[track_caller]
    pub fn at(self, index: usize) -> View<T> {
        self.refs.at(index).__read_only()
    }
}

impl<T: Reactive<Refs: GetRefs> + PartialEq> ReadOnlyRefs<ReactiveVec<T>> {
    reads!(contains(item: &T) -> bool;);
}

impl<K: ReactiveKey, V: Reactive, P> ReadOnlyRefs<ReactiveMap<K, V, P>>
where
    ReactiveMap<K, V, P>: Refs,
{
    reads! {
        len() -> usize;
        is_empty() -> bool;
        get[Q: Hash + Eq + ?Sized](key: &Q) -> Option<View<V>> = Refs::__read_only, where K: Borrow<Q>;
        contains_key[Q: Hash + Eq + ?Sized](key: &Q) -> bool, where K: Borrow<Q>;
        keys() -> impl DoubleEndedIterator<Item = K>;
        values() -> impl DoubleEndedIterator<Item = View<V>> = Refs::__read_only;
        iter() -> <Self as IntoIterator>::IntoIter = |(key, value)| (key, value.__read_only());
    }
}

impl<K: ReactiveKey, P> ReadOnlyRefs<ReactiveSet<K, P>>
where
    ReactiveSet<K, P>: Refs,
{
    reads! {
        len() -> usize;
        is_empty() -> bool;
        contains[Q: Hash + Eq + ?Sized](value: &Q) -> bool, where K: Borrow<Q>;
        iter() -> Members<K>;
    }
}

type Viewing<C, Item> =
    std::iter::Map<<C as IntoIterator>::IntoIter, fn(<C as IntoIterator>::Item) -> Item>;

macro_rules! collections {
    ($([$($generics:tt)*] $collection:ty => $items:ty;)*) => {$(
        impl<$($generics)*> Object for $collection where Self: Refs {
            type Fields = ();

            fn __fields(self) {}
        }

        impl<$($generics)*> IntoIterator for ReadOnlyRefs<$collection> where $collection: Refs {
            type Item = <$items as Iterator>::Item;
            type IntoIter = $items;

            #[track_caller]
            fn into_iter(self) -> $items {
                self.iter()
            }
        }
    )*};
}

collections! {
    [T: Reactive] ReactiveVec<T> => Viewing<ReactiveVec<T>, View<T>>;
    [K: ReactiveKey, V: Reactive, P] ReactiveMap<K, V, P> => Viewing<ReactiveMap<K, V, P>, (K, View<V>)>;
    [K: ReactiveKey, P] ReactiveSet<K, P> => Members<K>;
}

impl<R: Object> PartialEq for ReadOnlyRefs<R> {
    fn eq(&self, other: &Self) -> bool {
        self.refs == other.refs
    }
}

impl<R: Object> Eq for ReadOnlyRefs<R> {}

impl<R: Object> Hash for ReadOnlyRefs<R> {
    fn hash<H: std::hash::Hasher>(&self, state: &mut H) {
        self.refs.hash(state);
    }
}

impl<R: Object + fmt::Debug> fmt::Debug for ReadOnlyRefs<R> {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.refs.fmt(formatter)
    }
}

impl<R: Object> Holds for ReadOnlyRefs<R> {
    fn list_handles(&self, parts: &mut Parts) {
        self.refs.list_parts(parts);
    }
}

impl<R: Object> Traverse for ReadOnlyRefs<R> {
    fn traverse(&self, traversal: &mut Traversal) {
        self.refs.track_as_part(traversal);
    }
}

#[diagnostic::do_not_recommend]
impl<R: Object> WatchSource for ReadOnlyRefs<R> {
    crate::__watch_deeply!();
}

/// The items by which an object's `Refs` gives its read-only view.
#[doc(hidden)]
#[macro_export]
macro_rules! __read_only_object {
    () => {
        type ReadOnly = $crate::ReadOnlyRefs<Self>;

        fn __read_only(self) -> Self::ReadOnly {
            $crate::readonly::<[Self]>(self)
        }
    };
}
