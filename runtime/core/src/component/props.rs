//! How a value at the call site becomes a prop's.
//!
//! The call site does not know a prop's type, so its closure is handed a *mode* that does, and
//! writes `mode.take(value).pass()`.

#![allow(missing_docs, missing_debug_implementations, reason = "for generated code")]

use super::Callback;
use crate::{
    reactive::{ReadRef, Ref},
    view::attributes::{AttributeValue, Bare, Bound, ClassValue, StyleValue},
};
use std::{marker::PhantomData, ops::Deref, rc::Rc};

pub type Equal<T> = fn(&T, &T) -> bool;

/// A value on its way through a mode.
pub struct Taken<M, V>(V, PhantomData<M>);

pub trait Mode: Default {
    /// What the call site's closure returns.
    type Passed;
    /// The declared type and the one inside its `Option`, or `()` if they are not known yet.
    type Hint;
}

macro_rules! modes {
    ($(
        $(#[$doc:meta])* $mode:ident[$($parameter:ident $(: ?$sized:ident)?),*] => $passed:ty, $hint:ty;
    )*) => {$(
        $(#[$doc])*
        pub struct $mode<$($parameter $(: ?$sized)?),*>(PhantomData<($(*const $parameter,)*)>);

        impl<$($parameter $(: ?$sized)?),*> Default for $mode<$($parameter),*> {
            fn default() -> Self {
                Self(PhantomData)
            }
        }

        impl<$($parameter $(: ?$sized)?),*> Mode for $mode<$($parameter),*> {
            type Passed = $passed;
            type Hint = $hint;
        }
    )*};
}

modes! {
    /// A value that converts to `T`. It is taken by the prop's key `K`.
    AsValue[T, K, H] => T, H;
    /// As `AsValue`, but a ref is not unwrapped.
    AsHandle[T, K] => T, ();
    /// Exactly a `T`, so that a generic component's parameter is inferred from it.
    AsExact[T] => T, ();
    AsCallback[F: ?Sized] => Rc<F>, ();
    AsAttribute[] => Bound, (String, String);
    AsClass[] => Bound, (String, String);
    AsStyle[] => Bound, (String, String);
}

macro_rules! takes_itself {
    ($([$($parameters:tt)*] $mode:ty),*) => {$(
        impl<$($parameters)*> $mode {
            #[inline]
            pub fn take<V>(&self, value: V) -> Taken<Self, V> {
                Taken(value, PhantomData)
            }
        }
    )*};
}

takes_itself!([T] AsExact<T>, [F: ?Sized] AsCallback<F>, [] AsAttribute, [] AsClass, [] AsStyle);

/// A type for one prop, whose `take` method has an error message that names the prop.
pub trait PropKey: 'static {
    const KEY: &'static Self;
}

impl<T, K: PropKey, H> Deref for AsValue<T, K, H> {
    type Target = K;

    fn deref(&self) -> &K {
        K::KEY
    }
}

impl<T, K: PropKey> Deref for AsHandle<T, K> {
    type Target = K;

    fn deref(&self) -> &K {
        K::KEY
    }
}

/// What a key has taken.
pub struct Passed<T>(T);

impl<T> Passed<T> {
    #[inline]
    pub fn of(value: impl IntoProp<T>) -> Self {
        Self(value.into_prop())
    }

    #[inline]
    pub fn pass(self) -> T {
        self.0
    }
}

/// The key of every slot argument.
pub struct SlotArgument;

impl PropKey for SlotArgument {
    const KEY: &'static Self = &Self;
}

impl SlotArgument {
    #[inline]
    pub fn take<T, V: IntoProp<T>>(&self, value: V) -> Passed<T> {
        Passed::of(value)
    }
}

#[diagnostic::on_unimplemented(
    message = "this argument is declared as `{T}`, but is given `{Self}`",
    label = "this is `{Self}`"
)]
pub trait IntoProp<T> {
    fn into_prop(self) -> T;
}

macro_rules! conversions {
    ($([$($parameter:ident)?] $from:ty => $to:ty: $convert:expr;)*) => {$(
        #[diagnostic::do_not_recommend]
        impl<$($parameter)?> IntoProp<$to> for $from {
            #[inline]
            fn into_prop(self) -> $to {
                let convert: fn($from) -> $to = $convert;
                convert(self)
            }
        }
    )*};
}

conversions! {
    [T] T => T: |value| value;
    [T] T => Option<T>: Some;
    [] &str => String: |text| text.into();
    [] &str => Option<String>: |text| Some(text.into());
    [] Bare => bool: |_| true;
    [] Bare => Option<bool>: |_| Some(true);
    [] Bound => String: |built| built.text;
    [] Bound => Option<String>: |built| Some(built.text);
    [T] Ref<T> => ReadRef<T>: Ref::into;
    [T] Ref<T> => Option<ReadRef<T>>: |source| Some(source.into());
}

impl<T, V> Taken<AsExact<T>, V> {
    pub fn pass(self) -> V {
        self.0
    }
}

impl<F: ?Sized + 'static> Taken<AsCallback<F>, Callback<F>> {
    pub fn pass(self) -> Rc<F> {
        self.0.get()
    }
}

/// A function by name. The closure's return type coerces it.
pub trait PassFunction<V> {
    fn pass(self) -> Rc<V>;
}

impl<F: ?Sized, V> PassFunction<V> for Taken<AsCallback<F>, V> {
    fn pass(self) -> Rc<V> {
        Rc::new(self.0)
    }
}

impl<F: ?Sized> AsCallback<F> {
    /// A closure that is written at the call site takes its signature from this parameter.
    pub fn closure(self, closure: Rc<F>) -> Rc<F> {
        closure
    }
}

fn built(build: impl FnOnce(&mut Bound)) -> Bound {
    let mut out = Bound::default();
    build(&mut out);
    out
}

impl<V> Taken<AsAttribute, V> {
    pub fn pass<M>(self) -> Bound
    where
        V: AttributeValue<M>,
    {
        built(|out| out.set(&self.0))
    }
}

impl<V> Taken<AsClass, V> {
    pub fn pass(self) -> Bound
    where
        V: ClassValue,
    {
        built(|out| out.class(&self.0))
    }
}

impl<V> Taken<AsStyle, V> {
    pub fn pass(self) -> Bound
    where
        V: StyleValue,
    {
        built(|out| out.style(&self.0))
    }
}
