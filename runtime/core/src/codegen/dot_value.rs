//! What `base.value` compiles to.
//!
//! Each wrapper has inherent methods for a ref, and trait methods of the same names for anything
//! else. Inherent methods win where their bounds hold, so a plain struct keeps its own field.

use crate::reactive::{Access, ReadOnly, Ref, Slot, Source};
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
impl<T> Writable for Access<T> {}

#[diagnostic::on_unimplemented(
    message = "a ref of `{Self}` cannot be assigned, as `{Self}` has no `PartialEq`",
    label = "an assignment skips equal values, so it compares them",
    note = "derive `PartialEq`, or call `.replace(value)` on the ref, which always wakes its \
            readers"
)]
pub trait Assignable: PartialEq {}

#[diagnostic::do_not_recommend]
impl<T: PartialEq> Assignable for T {}

impl<P: Source> Lent<P> {
    #[track_caller]
    #[inline]
    pub fn access(self) -> P::Access {
        self.0.access()
    }

    #[track_caller]
    pub fn write(self) -> Access<P::Value>
    where
        P::Access: Writable,
    {
        Access::new(Ref::of(self.0.read_ref().id()))
    }

    #[track_caller]
    pub fn modify(self) -> Access<P::Value>
    where
        P::Access: Writable,
    {
        let access = self.write();
        access.track();
        access
    }

    #[track_caller]
    pub fn target(
        self,
        _field: fn(&mut Slot<P::Value>) -> &mut P::Value,
    ) -> Target<Compared<P::Value>>
    where
        P::Access: Writable,
        P::Value: Assignable,
    {
        Target((self.write().source(), crate::reactive::is_same))
    }
}

/// The left side of an assignment. It is found first, so that the right side knows its type.
pub struct Target<T>(T);

/// A ref with its comparison, so that a type without `PartialEq` is one error and not two.
type Compared<T> = (Ref<T>, fn(&T, &T) -> bool);

impl<T: 'static> Target<Compared<T>> {
    #[track_caller]
    pub fn assign(self, value: T) {
        let (target, equal) = self.0;
        target.set_unless(value, equal);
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

impl<T> Lent<&Access<T>> {
    pub fn is_live(self) -> bool {
        self.0.is_live()
    }
}

impl<T> Lent<&ReadOnly<T>> {
    pub fn is_live(self) -> bool {
        self.0.is_live()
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

/// The result of a write to a disposed ref, which does nothing. Only `()` can be made up.
#[track_caller]
pub fn skipped_write<R: 'static>() -> R {
    match (Box::new(()) as Box<dyn Any>).downcast() {
        Ok(unit) => *unit,
        Err(_) => panic!("a ref was read after its owner was disposed"),
    }
}
