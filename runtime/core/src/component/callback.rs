//! A closure as a `Copy` handle.

use crate::reactive::{Holds, Parts, ReadRef, StoredValue};
use std::{fmt, rc::Rc};

/// A `Copy` handle to a closure that the current scope owns. In a component's sections,
/// `fn(A) -> R` stands for `Callback<dyn Fn(A) -> R>`.
///
/// A template calls it as a function. Rust code uses `call`, or [`get`](Self::get) for a signature
/// that takes references.
///
/// ```
/// # use motet::prelude::*;
/// let double: Callback<dyn Fn(i32) -> i32> = Callback::new(|n| n * 2);
/// assert_eq!(double.call(4), 8);
/// ```
pub struct Callback<F: ?Sized>(StoredValue<Rc<F>>);

/// A closure that can be a `Callback<F>`: one with up to four parameters, none a reference.
pub trait IntoCallback<F: ?Sized> {
    /// The closure behind a pointer.
    fn into_rc(self) -> Rc<F>;
}

impl<F: ?Sized + 'static> Callback<F> {
    /// Keeps `closure` in the current scope.
    #[cfg_attr(debug_assertions, track_caller)]
    pub fn new(closure: impl IntoCallback<F>) -> Self {
        Self::from_rc(closure.into_rc())
    }

    /// As [`new`](Self::new), for any signature: `Callback::<dyn Fn(&str)>::from_rc(Rc::new(f))`.
    #[cfg_attr(debug_assertions, track_caller)]
    pub fn from_rc(closure: Rc<F>) -> Self {
        Self(StoredValue::new(closure))
    }

    /// The closure, to be called directly.
    ///
    /// # Panics
    /// If its owner was disposed in an earlier flush.
    #[track_caller]
    pub fn get(self) -> Rc<F> {
        Rc::clone(&self.0.get())
    }
}

macro_rules! signatures {
    ($(($($name:ident: $type:ident),*))*) => {$(
        impl<G, R, $($type),*> IntoCallback<dyn Fn($($type),*) -> R> for G
        where
            G: Fn($($type),*) -> R + 'static,
        {
            fn into_rc(self) -> Rc<dyn Fn($($type),*) -> R> {
                Rc::new(self)
            }
        }

        impl<R: 'static, $($type: 'static),*> Callback<dyn Fn($($type),*) -> R> {
            /// Calls the closure.
            #[track_caller]
            pub fn call(self, $($name: $type),*) -> R {
                self.get()($($name),*)
            }
        }

        impl<R: 'static, $($type: 'static),*> ReadRef<Callback<dyn Fn($($type),*) -> R>> {
            /// Calls the callback that it holds.
            #[track_caller]
            pub fn call(self, $($name: $type),*) -> R {
                self.get().call($($name),*)
            }
        }
    )*};
}

signatures!(() (a: A) (a: A, b: B) (a: A, b: B, c: C) (a: A, b: B, c: C, d: D));

impl<F: ?Sized> Holds for Callback<F> {
    fn list_handles(&self, parts: &mut Parts) {
        self.0.list_handles(parts);
    }
}

impl<F: ?Sized> Clone for Callback<F> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<F: ?Sized> Copy for Callback<F> {}

impl<F: ?Sized> PartialEq for Callback<F> {
    fn eq(&self, other: &Self) -> bool {
        self.0 == other.0
    }
}

impl<F: ?Sized> Eq for Callback<F> {}

impl<F: ?Sized> fmt::Debug for Callback<F> {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.debug_struct("Callback").finish_non_exhaustive()
    }
}
