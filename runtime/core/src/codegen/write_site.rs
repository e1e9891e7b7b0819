//! Finds out whether a ref that is written can hold handles, and if so has it keep them.
//!
//! Method lookup can tell, but only once the ref's type is fully inferred, which `ref_(None)` may
//! be long after the write. So each write names a [`WriteSite`], whose second parameter is left to
//! a lookup at the end of the function.

use super::dot_value::Lent;
use crate::reactive::{Holds, ReadRef, Ref, Source};
use std::{collections::HashMap, marker::PhantomData};

pub struct WriteSite<T, K>(PhantomData<fn() -> (T, K)>);

impl<T, K> Clone for WriteSite<T, K> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<T, K> Copy for WriteSite<T, K> {}

impl<T, K: Keeping<T>> WriteSite<T, K> {
    pub const OPEN: Self = Self(PhantomData);

    #[inline]
    pub fn made(self, made: Ref<T>) -> Ref<T> {
        K::keep(made.into());
        made
    }

    pub fn value(self) -> ValueType<T> {
        ValueType(PhantomData)
    }

    pub fn decide(self, _: K) {}
}

/// What a ref of `T` keeps.
pub trait Keeping<T> {
    fn keep(_holder: ReadRef<T>) {}
}

pub struct KeepsNothing;
pub struct KeepsHandles;
pub struct KeepsEntries;

impl<T> Keeping<T> for KeepsNothing {}

impl<T: Holds + 'static> Keeping<T> for KeepsHandles {
    #[inline]
    fn keep(holder: ReadRef<T>) {
        holder.keep_handles();
    }
}

impl<K: Holds + 'static, V: Holds + 'static, S: 'static> Keeping<HashMap<K, V, S>>
    for KeepsEntries
{
    #[inline]
    fn keep(holder: ReadRef<HashMap<K, V, S>>) {
        holder.keep_entries();
    }
}

/// Its `keeping` is looked up in the order below, by the kind of its receiver.
pub struct ValueType<T>(PhantomData<T>);

/// It also settles the type of a site in code that `#[cfg]` has removed.
impl ValueType<()> {
    pub fn keeping(self) -> KeepsNothing {
        KeepsNothing
    }
}

pub trait MapValue: Sized {
    fn keeping(self) -> KeepsEntries {
        KeepsEntries
    }
}

impl<K: Holds, V: Holds, S> MapValue for ValueType<HashMap<K, V, S>> {}

pub trait ListedValue {
    fn keeping(&self) -> KeepsHandles {
        KeepsHandles
    }
}

impl<T: Holds> ListedValue for ValueType<T> {}

pub trait OpaqueValue {
    fn keeping(&mut self) -> KeepsNothing {
        KeepsNothing
    }
}

impl<T> OpaqueValue for ValueType<T> {}

impl<P: Source> Lent<P> {
    #[inline]
    pub fn written_at<K: Keeping<P::Value>>(self, _: WriteSite<P::Value, K>) -> Self {
        K::keep(self.0.read_ref());
        self
    }
}

/// What is written turns out to be no ref.
pub trait PlainWrite: Sized {
    #[inline]
    fn written_at<K>(self, _: WriteSite<(), K>) -> Self {
        self
    }
}

impl<P> PlainWrite for Lent<P> {}
