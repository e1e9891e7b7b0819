//! What `base.value` compiles to.
//!
//! Each wrapper has inherent methods for a ref, and trait methods of the same names for anything
//! else. Inherent methods win where their bounds hold, so a plain struct keeps its own field.

use crate::reactive::{Access, Lacking, ReadOnly, Ref, Slot, Source, Usual};
use std::any::Any;

/// A borrowed base: `&T` or `&mut T`.
pub struct Lent<P>(pub P);

/// A base that is given up.
pub struct Given<T>(pub T);

#[diagnostic::on_unimplemented(
    message = "this ref is read-only",
    label = "cannot be written",
    note = "props, computeds, loop variables and slot arguments are read-only: emit an event, \
            declare a model, or write to the ref that it comes from"
)]
pub trait Writable {}

#[diagnostic::do_not_recommend]
impl<T, S: Source<Access = Access<T>>> Writable for S {}

#[diagnostic::on_unimplemented(
    message = "a ref of `{Self}` cannot be assigned, as `{Self}` has no `PartialEq`",
    label = "an assignment skips equal values, so it compares them",
    note = "derive `PartialEq`, or call `.replace(value)` on the ref, which always wakes its \
            readers"
)]
pub trait Assignable: PartialEq {}

#[diagnostic::do_not_recommend]
impl<T: PartialEq> Assignable for T {}

/// How an assignment tells whether to wake a ref's readers.
pub trait Store<T> {
    #[track_caller]
    fn store(target: Ref<T>, value: T);
}

impl<T: Assignable + 'static> Store<T> for Usual {
    #[inline]
    fn store(target: Ref<T>, value: T) {
        target.set(value);
    }
}

impl<T: 'static> Store<T> for Lacking {
    fn store(target: Ref<T>, value: T) {
        target.replace(value);
    }
}

impl<P: Source> Lent<P> {
    #[track_caller]
    #[inline]
    pub fn access(self) -> P::Access {
        self.0.access()
    }

    #[track_caller]
    pub fn write(self) -> Access<P::Value>
    where
        P: Writable,
    {
        Access::new(Ref::of(self.0.read_ref().id()))
    }

    #[track_caller]
    pub fn modify(self) -> Access<P::Value>
    where
        P: Writable,
    {
        let access = self.write();
        access.track();
        access
    }

    #[track_caller]
    pub fn target(
        self,
        _field: fn(&mut Slot<P::Value>) -> &mut P::Value,
    ) -> Target<(Ref<P::Value>, Usual)>
    where
        P: Writable,
    {
        Target((self.write().source(), Usual))
    }
}

/// The left side of an assignment. It is found first, so that the right side knows its type.
pub struct Target<T>(pub(super) T);

impl<T, B> Target<(Ref<T>, B)> {
    #[track_caller]
    pub fn assign(self, value: T)
    where
        B: Store<T>,
    {
        B::store(self.0.0, value);
    }
}

impl<T> Target<&mut T> {
    pub fn assign(self, value: T) {
        *self.0 = value;
    }
}

impl<S: Source> Given<S> {
    #[track_caller]
    #[inline]
    pub fn access(self) -> S::Access {
        self.0.access()
    }
}

pub trait PlainBase: Sized {
    type Base;

    fn access(self) -> Self::Base;

    fn write(self) -> Self::Base {
        self.access()
    }

    fn modify(self) -> Self::Base {
        self.access()
    }

    fn target<'a, V>(self, field: impl FnOnce(Self::Base) -> &'a mut V) -> Target<&'a mut V> {
        Target(field(self.access()))
    }

    #[allow(clippy::wrong_self_convention, reason = "it must match the inherent method")]
    fn is_live(self) -> bool {
        true
    }
}

impl<P> PlainBase for Lent<P> {
    type Base = P;

    fn access(self) -> P {
        self.0
    }
}

impl<T> PlainBase for Given<T> {
    type Base = T;

    fn access(self) -> T {
        self.0
    }
}

/// What `.value` is a field of, on a ref.
pub trait RefAccess {
    fn has_ref(&self) -> bool;
}

impl<T, B> RefAccess for Access<T, B> {
    fn has_ref(&self) -> bool {
        self.is_live()
    }
}

impl<T> RefAccess for ReadOnly<T> {
    fn has_ref(&self) -> bool {
        self.is_live()
    }
}

impl<A: RefAccess> Lent<&A> {
    pub fn is_live(self) -> bool {
        self.0.has_ref()
    }
}

/// Method lookup tries `&self` before `&mut self`, but a receiver that is a `&mut` before both. So
/// `__lend` borrows mutably only through a `&mut`, and `__lend_mut` always, unless it is a ref.
pub trait LendShared {
    fn __lend(&self) -> Lent<&Self> {
        Lent(self)
    }
}

impl<T: ?Sized> LendShared for T {}

pub trait LendSource {
    fn __lend_mut(&self) -> Lent<&Self> {
        Lent(self)
    }
}

impl<S: Source> LendSource for S {}

pub trait LendExclusive {
    fn __lend(&mut self) -> Lent<&mut Self> {
        Lent(self)
    }

    fn __lend_mut(&mut self) -> Lent<&mut Self> {
        Lent(self)
    }
}

impl<T: ?Sized> LendExclusive for T {}

#[diagnostic::on_unimplemented(
    message = "this `{Self}` belongs to its ref, so it cannot be moved out",
    label = "add `.clone()`, or lend it with `&`"
)]
pub trait CopyOutOfRef: Copy {}

#[diagnostic::do_not_recommend]
impl<T: Copy> CopyOutOfRef for T {}

impl<T> Lent<&T> {
    /// A place behind `.value`, where its value is wanted.
    #[inline]
    pub fn copied(self) -> T
    where
        T: CopyOutOfRef,
    {
        *self.0
    }
}

/// The methods of these take `self`, so one that is called on a ref's value gets a clone.
macro_rules! consumed {
    ($($value:ident<$($part:ident),*>),*) => {$(
        impl<$($part: Clone),*> Lent<&$value<$($part),*>> {
            #[inline]
            pub fn consumed(self) -> $value<$($part),*> {
                self.0.clone()
            }
        }
    )*};
}

consumed!(Option<T>, Result<T, E>);

pub trait Unconsumed<P> {
    fn consumed(self) -> P;
}

impl<P> Unconsumed<P> for Lent<P> {
    #[inline]
    fn consumed(self) -> P {
        self.0
    }
}

/// The result of a write to a disposed ref, which does nothing. Only `()` can be made up.
#[track_caller]
pub fn skipped_write<R: 'static>() -> R {
    match (Box::new(()) as Box<dyn Any>).downcast() {
        Ok(unit) => *unit,
        Err(_) => panic!("a ref was read after its owner was disposed"),
    }
}
