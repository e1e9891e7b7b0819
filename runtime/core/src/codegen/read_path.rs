//! How a template reads: `.value` is implied at each step of a path.
//!
//! As in `dot_value`, inherent methods serve refs and trait methods of the same names serve the rest.

use crate::{
    component::{
        Callback, This,
        props::{AsHandle, Equal, Mode},
    },
    reactive::{ReactiveVec, Snapshot, Source, StoredValue},
};
use std::{
    cell::OnceCell,
    fmt,
    marker::PhantomData,
    ops::{Deref, Index},
    rc::Rc,
};

pub struct Probe<'a, T: ?Sized>(pub &'a T);

/// A ref, or a binding that is kept in a scope.
pub trait Unwrap {
    type Guard: Deref;

    #[track_caller]
    fn guard(&self) -> Self::Guard;
}

impl<S: Source> Unwrap for S {
    type Guard = Snapshot<S::Value>;

    #[inline]
    fn guard(&self) -> Self::Guard {
        self.snapshot()
    }
}

impl<T: 'static> Unwrap for StoredValue<T> {
    type Guard = Rc<T>;

    fn guard(&self) -> Rc<T> {
        self.get()
    }
}

/// For `format!("{name}")`, which no macro can rewrite.
impl<T: fmt::Display + 'static> fmt::Display for StoredValue<T> {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.get().fmt(formatter)
    }
}

impl<T: fmt::Debug + 'static> fmt::Debug for StoredValue<T> {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.get().fmt(formatter)
    }
}

impl<T: Unwrap> Probe<'_, T> {
    #[track_caller]
    #[inline]
    pub fn read(self) -> T::Guard {
        self.0.guard()
    }
}

impl<F: ?Sized + 'static> Probe<'_, Callback<F>> {
    #[track_caller]
    pub fn callee(self) -> Rc<F> {
        self.0.get()
    }
}

impl<T: crate::reactive::Reactive> Probe<'_, ReactiveVec<T>> {
    pub fn indexed(self) -> Indexer<T> {
        Indexer(*self.0, OnceCell::new())
    }
}

/// Lets `[]` give one handle of a `ReactiveVec`.
pub struct Indexer<T: crate::reactive::Reactive>(ReactiveVec<T>, OnceCell<T::Refs>);

impl<T: crate::reactive::Reactive> Index<usize> for Indexer<T> {
    type Output = T::Refs;

    #[track_caller]
    fn index(&self, index: usize) -> &T::Refs {
        let item = self.0.at(index);
        self.1.get_or_init(|| item)
    }
}

impl<'a, T: ?Sized> Probe<'a, T>
where
    &'a T: IntoIterator,
{
    #[inline]
    pub fn items(self) -> &'a T {
        self.0
    }
}

/// An item of a `v-for` that two names seem to take apart.
pub trait Pair {}

impl<A, B> Pair for (A, B) {}
impl<A, B> Pair for &(A, B) {}

impl<T: Pair> Probe<'_, T> {
    pub fn pair(self) -> crate::view::Pairs {
        crate::view::Pairs
    }
}

impl<T: PartialEq + 'static> Probe<'_, PhantomData<T>> {
    #[inline]
    pub fn equal(self) -> Equal<T> {
        crate::reactive::is_same
    }
}

impl<S: Source> Probe<'_, S> {
    pub fn name_in(self, this: This, name: &'static str) {
        this.name_ref(self.0.read_ref().id(), name);
    }
}

/// What an editor is shown in place of a ref, so that it completes `.value`. It is never run.
pub struct WithValueField<'a, S: Source> {
    pub value: S::Value,
    source: &'a S,
}

impl<S: Source> Deref for WithValueField<'_, S> {
    type Target = S;

    fn deref(&self) -> &S {
        self.source
    }
}

impl<'a, S: Source> Probe<'a, S> {
    pub fn with_value_field(self) -> WithValueField<'a, S> {
        crate::reactive::broken()
    }
}

pub trait PlainProbe<'a, T: ?Sized + 'a>: Sized {
    fn read(self) -> &'a T;

    #[inline]
    fn callee(self) -> &'a T {
        self.read()
    }

    #[inline]
    fn indexed(self) -> &'a T {
        self.read()
    }

    fn with_value_field(self) -> &'a T {
        self.read()
    }

    /// What cannot be iterated by reference, as a range, is cloned.
    fn items(self) -> T
    where
        T: Clone,
    {
        self.read().clone()
    }

    fn name_in(self, _: This, _: &'static str) {}

    fn pair(self) -> Self {
        self
    }

    fn v_for(self) {}
}

impl<'a, T: ?Sized> PlainProbe<'a, T> for Probe<'a, T> {
    #[inline]
    fn read(self) -> &'a T {
        self.0
    }
}

pub trait NeverEqual<T>: Sized {
    fn equal(self) -> Equal<T> {
        |_, _| false
    }
}

impl<T> NeverEqual<T> for Probe<'_, PhantomData<T>> {}

#[diagnostic::on_unimplemented(
    message = "a template clones what it passes on, and `{Self}` has no `Clone`",
    label = "derive `Clone`, or keep the value in an `Rc`",
    note = "a function can borrow it with `&`, but a prop or a pattern's variable cannot",
    note = "`motet::Error::from_any(error)` makes any error one that has `Clone`"
)]
pub trait CloneToPass: Clone {}

#[diagnostic::do_not_recommend]
impl<T: Clone> CloneToPass for T {}

impl<T> Probe<'_, T> {
    /// As a method, it is not held to the type that its caller expects, so a mismatch is plain.
    #[inline]
    pub fn cloned(self) -> T
    where
        T: CloneToPass,
    {
        self.0.clone()
    }
}

/// The last step of a path that is passed as a prop, which a prop that wants the ref leaves alone.
pub trait ModeProbe: Mode {
    #[inline]
    fn probe<'a, T: ?Sized>(&self, value: &'a T) -> Probe<'a, T> {
        Probe(value)
    }
}

impl<M: Mode> ModeProbe for M {}

pub struct Opaque<'a, T>(&'a T);

impl<T, Name> AsHandle<T, Name> {
    pub fn probe<'a, V>(&self, value: &'a V) -> Opaque<'a, V> {
        Opaque(value)
    }
}

impl<T: 'static> Opaque<'_, StoredValue<T>> {
    pub fn read(self) -> Rc<T> {
        self.0.get()
    }
}

impl<'a, T> PlainProbe<'a, T> for Opaque<'a, T> {
    fn read(self) -> &'a T {
        self.0
    }
}
