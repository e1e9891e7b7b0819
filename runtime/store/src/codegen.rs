//! What the code of `#[store]` calls.

#![allow(missing_docs, missing_debug_implementations)]

pub use crate::state::Codec;

use crate::{AsyncAction, StateField, Store, StoreHandle, registry};
use motet_core::{Error, GetRefs, prelude::*};
use std::{any::TypeId, marker::PhantomData};

#[track_caller]
pub fn use_store<S: Store>(name: &'static str, setup: fn(StoreHandle) -> S) -> S {
    let store = registry::find_or_create(name, TypeId::of::<S>(), &mut |store| {
        let typed = setup(store);
        #[cfg(feature = "payload")]
        crate::ssr::carry(store, std::any::type_name::<S>());
        Box::new(typed)
    });
    match store.downcast() {
        Some(store) => store,
        None => used_by_itself(name),
    }
}

#[track_caller]
fn used_by_itself(name: &str) -> ! {
    panic!(
        "the store `{name}` was used during its own setup: where two stores use each other, one must \
         call the other's function inside its actions and getters only"
    )
}

pub fn ref_state<T: Clone + 'static>(
    store: StoreHandle,
    name: &'static str,
    state: Ref<T>,
) -> StateField {
    add_state(store, name, state, Box::new(move || state.with(|_| {})))
}

pub fn reactive_state<R: GetRefs<Plain: Clone>>(
    store: StoreHandle,
    name: &'static str,
    state: R,
) -> StateField {
    add_state(store, name, state, Box::new(move || drop(state.get())))
}

fn add_state<R: GetRefs<Plain: Clone>>(
    store: StoreHandle,
    name: &'static str,
    state: R,
    track: Box<dyn Fn()>,
) -> StateField {
    let initial = state.get();
    let field = StateField::new(name, track, Box::new(move || state.replace(initial.clone())));
    if let Some(inner) = store.inner.get() {
        inner.fields.borrow_mut().push(field.clone());
    }
    field
}

pub fn persisted(field: &StateField, state: impl Codec + 'static) {
    field.0.is_persisted.set(true);
    field.0.codec.get_or_init(|| Box::new(state));
}

pub struct Acting(pub StoreHandle, pub &'static str);

impl Acting {
    pub fn run<R>(self, body: impl FnOnce() -> R) -> R {
        self.0.act(self.1, body)
    }
}

pub fn act_async<T: 'static>(
    store: StoreHandle,
    name: &'static str,
    failure: fn(T) -> Option<Error>,
    body: impl Future<Output = T> + 'static,
) -> AsyncAction<T> {
    store.act_async(name, failure, body)
}

/// An action's result. The inherent method serves a `Result`, and the trait's the rest.
pub struct Returned<T>(pub PhantomData<T>);

impl<T, E: Into<Error>> Returned<Result<T, E>> {
    pub fn failure(self) -> fn(Result<T, E>) -> Option<Error> {
        |result| result.err().map(Into::into)
    }
}

pub trait NeverFails<T>: Sized {
    fn failure(self) -> fn(T) -> Option<Error> {
        |_| None
    }
}

impl<T> NeverFails<T> for Returned<T> {}

/// State that is not persisted. The inherent method serves what has JSON, and the trait's the rest.
pub struct Unmarked<R>(pub R);

#[cfg(feature = "payload")]
impl<R: Codec + 'static> Unmarked<R> {
    pub fn let_travel(self, field: &StateField) {
        field.0.codec.get_or_init(|| Box::new(self.0));
    }
}

pub trait Stays: Sized {
    fn let_travel(self, _: &StateField) {}
}

impl<R> Stays for Unmarked<R> {}
