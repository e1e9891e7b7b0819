//! What a template does with a whole value: keeps it, owns it, compares it or settles it.
//!
//! As in `dot_value`, inherent methods serve the special cases, and trait methods the rest.

use super::{dot_value::Given, read_path::CloneToPass};
use crate::{
    reactive::{Access, AnyError, Error, ReadOnly, ReadRef, Ref, Source, StoredValue},
    view::{
        Compared,
        events::{Handled, Later},
    },
};
use std::{marker::PhantomData, rc::Rc};

/// The `Copy` handle that gives the same access.
pub trait HandleOf<T> {
    type Handle: Copy;

    fn handle(source: ReadRef<T>) -> Self::Handle;
}

impl<T> HandleOf<T> for Access<T> {
    type Handle = Ref<T>;

    fn handle(source: ReadRef<T>) -> Ref<T> {
        Ref::of(source.id())
    }
}

impl<T> HandleOf<T> for ReadOnly<T> {
    type Handle = ReadRef<T>;

    fn handle(source: ReadRef<T>) -> ReadRef<T> {
        source
    }
}

pub(super) type Handle<S> = <<S as Source>::Access as HandleOf<<S as Source>::Value>>::Handle;

/// What a `view!` has captured. It enters the scope of each of the view's renders.
pub struct CapturedValue<T>(Rc<T>);
pub struct CapturedSource<S: Source<Access: HandleOf<S::Value>>>(
    Handle<S>,
    PhantomData<S>,
    Option<Rc<dyn std::any::Any>>,
);

impl<T: 'static> CapturedValue<T> {
    pub fn enter(&self) -> StoredValue<T> {
        StoredValue::from_rc(self.0.clone())
    }
}

impl<S: Source<Access: HandleOf<S::Value>>> CapturedSource<S> {
    pub fn enter(&self) -> Handle<S> {
        if let Some(counted) = &self.2 {
            StoredValue::new(counted.clone());
        }
        self.0
    }
}

impl<S: Source<Access: HandleOf<S::Value>> + 'static> Given<S> {
    /// A binding of setup, as a handle that every closure of the template can copy.
    #[inline]
    pub fn keep(self) -> Handle<S> {
        let handle = S::Access::handle(self.0.read_ref());
        if std::mem::needs_drop::<S>() {
            StoredValue::new(self.0);
        }
        handle
    }

    pub fn hold(self) -> CapturedSource<S> {
        let handle = S::Access::handle(self.0.read_ref());
        CapturedSource(
            handle,
            PhantomData,
            std::mem::needs_drop::<S>().then(|| Rc::new(self.0) as _),
        )
    }
}

impl<T: 'static> Given<StoredValue<T>> {
    pub fn keep(self) -> StoredValue<T> {
        self.0
    }

    pub fn hold(self) -> CapturedValue<T> {
        CapturedValue(self.0.get())
    }
}

impl<S: Source> Given<S> {
    /// A variable of the expression itself, by value.
    #[track_caller]
    pub fn unwrap(self) -> S::Value
    where
        S::Value: CloneToPass,
    {
        S::Value::clone(&self.0.snapshot())
    }
}

/// A borrow that a row or a branch can own a copy of. With one inherent method for all of these, an
/// item whose type is in error gives no second error.
pub trait Ownable<const UNSIZED: bool> {
    type Owned;

    fn owned(self) -> Self::Owned;
}

macro_rules! ownable {
    ($([$($generics:tt)*] $is_unsized:tt $borrow:ty => $owned:ty, $copy:expr;)*) => {$(
        impl<$($generics)*> Ownable<$is_unsized> for $borrow {
            type Owned = $owned;

            #[inline]
            fn owned(self) -> $owned {
                let copy: fn(Self) -> $owned = $copy;
                copy(self)
            }
        }
    )*};
}

ownable! {
    [T: Clone] false &T => T, T::clone;
    [] false &str => String, String::from;
    [T: ToOwned + ?Sized] true &T => T::Owned, T::to_owned;
    [A: Clone, B: Clone, const U: bool] U (&A, &B) => (A, B), |(a, b)| (a.clone(), b.clone());
}

impl<T: Ownable<false>> Given<T> {
    /// A loop variable, which its row must own.
    #[inline]
    pub fn own(self) -> T::Owned {
        self.0.owned()
    }
}

impl<T: Ownable<true>> Given<T> {
    /// As `own`, and a slice becomes a `Vec`.
    #[inline]
    pub fn own_unsized(self) -> T::Owned {
        self.0.owned()
    }
}

impl<'a> Given<&'a str> {
    /// What is assigned, as the type of the place.
    pub fn convert<T: From<&'a str>>(self) -> T {
        self.0.into()
    }
}

impl<T: PartialEq + 'static> Given<T> {
    #[inline]
    pub fn compared(self) -> Compared<T> {
        Compared { value: self.0, equal: crate::reactive::is_same }
    }
}

impl<T> Given<Result<T, Error>> {
    /// The result of a handler's last statement.
    pub fn settle(self) -> Result<(), Error> {
        self.0.map(drop)
    }
}

/// What a `view!` calls. As a method of the name, it adds no error if the name is unknown.
pub trait Callee: Sized {
    fn clone_for_view(&self) -> Given<Self>
    where
        Self: CloneToPass,
    {
        Given(self.clone())
    }
}

impl<T> Callee for T {}

/// Found before [`SettleNothing`], which needs a `&`.
pub trait SettleLater {
    fn settle(self) -> Result<(), Error>;
}

impl<F: Future<Output: crate::reactive::Outcome> + 'static> SettleLater for Given<F> {
    fn settle(self) -> Result<(), Error> {
        Handled::<Later>::settle(self.0)
    }
}

pub trait SettleFailure<M> {
    fn settle(self) -> Result<(), Error>;
}

impl<T, E: AnyError<M>, M> SettleFailure<M> for Given<Result<T, E>> {
    fn settle(self) -> Result<(), Error> {
        self.0.map(drop).map_err(E::into_error)
    }
}

pub trait SettleNothing {
    #[inline]
    fn settle(&self) -> Result<(), Error> {
        Ok(())
    }
}

impl<T> SettleNothing for Given<T> {}

pub trait PlainGiven<T>: Sized {
    fn unwrap(self) -> T;

    #[inline]
    fn own(self) -> T {
        self.unwrap()
    }

    #[inline]
    fn own_unsized(self) -> T {
        self.unwrap()
    }

    #[inline]
    fn convert(self) -> T {
        self.unwrap()
    }

    fn compared(self) -> Compared<T> {
        Compared { value: self.unwrap(), equal: |_, _| false }
    }

    fn keep(self) -> StoredValue<T>
    where
        T: 'static,
    {
        StoredValue::new(self.unwrap())
    }

    fn hold(self) -> CapturedValue<T> {
        CapturedValue(Rc::new(self.unwrap()))
    }
}

impl<T> PlainGiven<T> for Given<T> {
    #[inline]
    fn unwrap(self) -> T {
        self.0
    }
}
