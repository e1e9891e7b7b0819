//! Props: a ref in the child, which an effect of the parent keeps up to date.
//!
//! The call site does not know a prop's type, so its closure is handed a *mode* that does, and
//! writes `mode.take(value).pass()`.

#![allow(missing_docs, missing_debug_implementations, reason = "for generated code")]

use super::{
    Callback, This,
    tag::{Call, GivenProp, Tag},
};
use crate::{
    reactive::{ReadRef, Ref, forwarding, ref_, render_effect},
    view::attributes::{AttributeValue, Bare, Bound, ClassValue, StyleValue},
};
use std::{cell::Cell, marker::PhantomData, ops::Deref, rc::Rc};

pub type Equal<T> = fn(&T, &T) -> bool;

/// A value on its way through a mode.
pub struct Taken<M, V>(V, PhantomData<M>);

pub trait Mode: Default {
    /// What the call site's closure returns.
    type Passed;
}

macro_rules! modes {
    ($($(#[$doc:meta])* $mode:ident[$($parameter:ident $(: ?$sized:ident)?),*] => $passed:ty;)*) => {$(
        $(#[$doc])*
        pub struct $mode<$($parameter $(: ?$sized)?),*>(PhantomData<($(*const $parameter,)*)>);

        impl<$($parameter $(: ?$sized)?),*> Default for $mode<$($parameter),*> {
            fn default() -> Self {
                Self(PhantomData)
            }
        }

        impl<$($parameter $(: ?$sized)?),*> Mode for $mode<$($parameter),*> {
            type Passed = $passed;
        }
    )*};
}

modes! {
    /// A value that converts to `T`. It is taken by the prop's key `K`.
    AsValue[T, K] => T;
    /// As `AsValue`, but a ref is not unwrapped.
    AsHandle[T, K] => T;
    /// Exactly a `T`, so that a generic component's parameter is inferred from it.
    AsExact[T] => T;
    AsCallback[F: ?Sized] => Rc<F>;
    AsAttribute[] => Bound;
    AsClass[] => Bound;
    AsStyle[] => Bound;
}

macro_rules! takes_itself {
    ($([$($parameters:tt)*] $mode:ty),*) => {$(
        impl<$($parameters)*> $mode {
            #[inline]
            pub fn take<V>(self, value: V) -> Taken<Self, V> {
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

impl<T, K: PropKey> Deref for AsValue<T, K> {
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

/// How the values that a mode passes become those of a prop or a slot argument.
pub struct Follow<M: Mode, T> {
    convert: fn(M::Passed) -> T,
    equal: Equal<T>,
}

impl<M: Mode + 'static, T: 'static> Follow<M, T> {
    #[inline]
    pub fn new(convert: fn(M::Passed) -> T, equal: Equal<T>) -> Self {
        Self { convert, equal }
    }

    #[inline]
    pub fn follow(self, get: impl Fn(M) -> M::Passed + 'static) -> ReadRef<T> {
        self.start(get).0.into()
    }

    #[inline]
    pub(super) fn start(self, get: impl Fn(M) -> M::Passed + 'static) -> (Ref<T>, bool) {
        follow(Box::new(move || (self.convert)(get(M::default()))), self.equal)
    }
}

/// A ref that follows `get`, and whether it can never change.
///
/// It is pushed by a render effect rather than pulled as a computed, so that nothing in a child can
/// evaluate the parent's expression after the `v-if` that guards it has turned false.
#[inline(never)]
pub(super) fn follow<T: 'static>(get: Box<dyn Fn() -> T>, equal: Equal<T>) -> (Ref<T>, bool) {
    let target = Rc::new(Cell::new(None::<Ref<T>>));
    let shared = target.clone();
    let effect = render_effect(move || match shared.get() {
        Some(target) => target.set_unless(get(), equal),
        None => shared.set(Some(ref_(get()))),
    });
    (target.get().unwrap_or_else(|| crate::reactive::broken()), !effect.is_active())
}

pub struct PropSetter<Next, M: Mode, T> {
    call: Call,
    position: u32,
    follow: Follow<M, T>,
    next: PhantomData<Next>,
}

impl<Next: Tag, M: Mode + 'static, T: 'static> PropSetter<Next, M, T> {
    #[inline]
    pub fn new(call: Call, position: u32, follow: Follow<M, T>) -> Self {
        Self { call, position, follow, next: PhantomData }
    }

    #[inline]
    pub fn set(mut self, get: impl Fn(M) -> M::Passed + 'static) -> Next {
        let (value, is_constant) = self.follow.start(get);
        self.call.props.push(GivenProp { position: self.position, value: value.id(), is_constant });
        Next::wrap(self.call)
    }
}

impl This {
    #[inline(never)]
    pub(super) fn given(self, position: u32) -> Option<GivenProp> {
        self.instance().call.props.iter().rfind(|prop| prop.position == position).copied()
    }

    /// A prop, or its default if the parent gave none.
    pub fn prop<T: 'static>(self, position: u32, default: Option<fn() -> T>) -> ReadRef<T> {
        match (self.given(position), default) {
            (Some(prop), _) => ReadRef::of(prop.value),
            (None, Some(default)) => ref_(default()).into(),
            (None, None) => crate::reactive::broken(),
        }
    }

    /// A prop that is declared as a ref: the parent's own, or if the parent's expression can come
    /// to name another, one that stands for whichever it names.
    pub fn handle<T: 'static, R>(self, position: u32, default: Option<fn() -> R>) -> R
    where
        R: From<Ref<T>> + Into<ReadRef<T>> + Copy + 'static,
    {
        let prop = self.prop(position, default);
        if self.given(position).is_none_or(|given| given.is_constant) {
            prop.get()
        } else {
            forwarding(prop).into()
        }
    }
}
