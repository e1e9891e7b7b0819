//! Converts the error at a `?`, and what a callback returns.
//!
//! Method lookup tries the impls here by their receivers: `self`, then `&self`, then `&mut self`.
//! What needs no conversion comes first, so that a bare `Ok(())` still infers its error.

use crate::{
    reactive::{AnyError, Completion, Error, StartedFuture, broken},
    view::events::Handled,
};
use std::{
    cell::Cell,
    future::{Ready, ready},
    marker::PhantomData,
    pin::Pin,
};

/// A value in code that fails with `Target`.
pub struct Returned<T, Target>(AsItIs<T>, PhantomData<Target>);

/// What needs no conversion. Method lookup comes here last, by `Deref`. Were these a trait's methods,
/// errors would spell out the path of the other trait that has them.
pub struct AsItIs<T>(Cell<Option<T>>);

#[inline]
pub fn returned<T>(value: T) -> Returned<T, Error> {
    returned_as(value)
}

/// As [`returned`], where the error is only named `Error`, which may be another crate's.
#[inline]
pub fn returned_as<Target, T>(value: T) -> Returned<T, Target> {
    Returned(AsItIs(Cell::new(Some(value))), PhantomData)
}

impl<T, Target> std::ops::Deref for Returned<T, Target> {
    type Target = AsItIs<T>;

    #[inline]
    fn deref(&self) -> &AsItIs<T> {
        &self.0
    }
}

impl<T> AsItIs<T> {
    #[inline]
    fn take(&self) -> T {
        self.0.take().unwrap_or_else(|| broken())
    }

    #[inline]
    pub fn tried(&self) -> T {
        self.take()
    }

    #[inline]
    pub fn outcome(&self) -> T {
        self.take()
    }
}

impl<T, E> Returned<Result<T, E>, Error>
where
    Error: From<E>,
{
    #[inline]
    pub fn tried(self) -> Result<T, E> {
        self.take()
    }
}

pub trait TriedForeign<T, E> {
    fn tried<M>(&self) -> Result<T, Error>
    where
        E: AnyError<M>;
}

impl<T, E> TriedForeign<T, E> for Returned<Result<T, E>, Error> {
    fn tried<M>(&self) -> Result<T, Error>
    where
        E: AnyError<M>,
    {
        self.take().map_err(E::into_error)
    }
}

pub trait AlreadyOutcome<T, M> {
    fn outcome(self) -> T;
}

impl<T: Handled<M>, M> AlreadyOutcome<T, M> for Returned<T, Error> {
    #[inline]
    fn outcome(self) -> T {
        self.take()
    }
}

impl<F: StartedFuture> Returned<F, Error> {
    pub fn outcome(&self) -> Ready<()> {
        drop(self.take());
        ready(())
    }
}

pub trait ForeignOutcome<M> {
    fn outcome(&self) -> Result<(), Error>;
}

impl<E: AnyError<M>, M> ForeignOutcome<M> for Returned<Result<(), E>, Error> {
    fn outcome(&self) -> Result<(), Error> {
        self.take().map_err(E::into_error)
    }
}

pub trait ForeignFuture<M> {
    fn outcome(&self) -> Pin<Box<dyn Future<Output = Result<(), Error>>>>;
}

impl<F, T, E, M> ForeignFuture<M> for Returned<F, Error>
where
    F: Future<Output = Result<T, E>> + 'static,
    E: AnyError<M>,
{
    fn outcome(&self) -> Pin<Box<dyn Future<Output = Result<(), Error>>>> {
        let future = self.take();
        Box::pin(async { future.await.map(drop).map_err(E::into_error) })
    }
}

/// Spawns a future, for a function whose callback cannot return one.
pub fn completed<R: Completion<O>, O>(returned: R) -> Result<(), Error> {
    R::complete_alone(|| returned)
}

/// Calls a closure that has a return type of its own. As a method's argument, that one borrows.
pub struct InPlace;

impl InPlace {
    #[inline]
    pub fn call<R>(self, body: impl FnOnce() -> R) -> R {
        body()
    }
}
