//! A composable's argument: a value, a ref or a getter.

use super::{
    refs::{ReadRef, Ref, ref_},
    shared::Shared,
    traverse::for_primitives,
    value_cell::{Accessor, Slot},
};
use std::rc::Rc;

/// A ref, a getter, a primitive, a string, or any other value in [`plain`].
///
/// A composable that takes one serves both the caller whose value is fixed and the caller whose
/// value changes.
///
/// ```
/// # use motet::prelude::*;
/// fn use_greeting(name: impl MaybeRefOrGetter<String>) -> ReadRef<String> {
///     computed(move || format!("Hello, {}", to_value(&name)))
/// }
///
/// let name = ref_(String::from("Ada"));
/// assert_eq!(use_greeting(name).get(), "Hello, Ada");
/// assert_eq!(use_greeting("Grace").get(), "Hello, Grace");
/// assert_eq!(use_greeting(move || name.get().to_uppercase()).get(), "Hello, ADA");
/// ```
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a value, a ref or a getter of `{T}`",
    note = "a value that is neither a primitive nor a string goes in `plain(..)`"
)]
pub trait MaybeRefOrGetter<T: 'static>: Sized + 'static {
    /// See [`to_value`].
    #[track_caller]
    fn to_value(&self) -> T;

    /// See [`to_ref`].
    #[cfg_attr(debug_assertions, track_caller)]
    fn into_ref(self) -> ReadRef<T> {
        let get = Box::new(move |_| Ok(Rc::new(Slot { value: self.to_value() }) as _));
        Ref::with_accessor(Accessor { get, set: Box::new(drop) }).into()
    }
}

/// The current value of a value, a ref or a getter. The read is tracked.
#[track_caller]
#[must_use]
pub fn to_value<T: 'static>(source: &impl MaybeRefOrGetter<T>) -> T {
    source.to_value()
}

/// A value, a ref or a getter as a `Copy` ref. A getter still runs on each read.
#[cfg_attr(debug_assertions, track_caller)]
#[must_use]
pub fn to_ref<T: 'static>(source: impl MaybeRefOrGetter<T>) -> ReadRef<T> {
    source.into_ref()
}

/// A fixed value as a [`MaybeRefOrGetter`]: the result of [`plain`].
#[derive(Clone, Copy, Debug)]
pub struct Plain<T>(T);

/// Passes any value where a [`MaybeRefOrGetter`] is wanted.
#[must_use]
pub fn plain<T>(value: T) -> Plain<T> {
    Plain(value)
}

impl<T: Clone + 'static> MaybeRefOrGetter<T> for Plain<T> {
    fn to_value(&self) -> T {
        self.0.clone()
    }

    fn into_ref(self) -> ReadRef<T> {
        ref_(self.0).into()
    }
}

impl<T: 'static, F: Fn() -> T + 'static> MaybeRefOrGetter<T> for F {
    fn to_value(&self) -> T {
        self()
    }
}

macro_rules! refs {
    ($($handle:ident),*) => {$(
        impl<T: Clone + 'static> MaybeRefOrGetter<T> for $handle<T> {
            fn to_value(&self) -> T {
                self.get()
            }

            fn into_ref(self) -> ReadRef<T> {
                ReadRef::of(self.id)
            }
        }

        impl<T: Clone + 'static> MaybeRefOrGetter<T> for Shared<$handle<T>> {
            fn to_value(&self) -> T {
                self.get()
            }
        }
    )*};
}

refs!(Ref, ReadRef);

macro_rules! values {
    ($($value:ty),*) => {$(
        impl MaybeRefOrGetter<$value> for $value {
            fn to_value(&self) -> Self {
                self.clone()
            }
        }
    )*};
}

for_primitives!(values);
values!(String, &'static str, std::time::Duration);

impl MaybeRefOrGetter<String> for &'static str {
    fn to_value(&self) -> String {
        String::from(*self)
    }
}
