//! A prop's ref in the child, which an effect of the parent keeps up to date.

#![allow(missing_docs, missing_debug_implementations, reason = "for generated code")]

use super::{
    This,
    call::{Call, GivenProp},
    props::{Equal, Mode},
    tag::Tag,
};
use crate::reactive::{Holds, ReadRef, Ref, forwarding, ref_, render_effect};
use std::{cell::Cell, collections::BTreeMap, marker::PhantomData, rc::Rc};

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

    /// `attrs`, as setup reads it.
    pub fn attribute_texts(self) -> ReadRef<BTreeMap<String, String>> {
        let attrs = self.attrs();
        follow(Box::new(move || attrs.texts()), BTreeMap::eq).0.into()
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
        R: From<Ref<T>> + Into<ReadRef<T>> + Copy + Holds + 'static,
    {
        let prop = self.prop(position, default);
        prop.keep_handles();
        if self.given(position).is_none_or(|given| given.is_constant) {
            prop.get()
        } else {
            forwarding(prop).into()
        }
    }
}
