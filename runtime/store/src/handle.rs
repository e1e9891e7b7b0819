//! What all stores have.

use super::{ActionEvent, StateField, Store};
use motet_composables::{
    StopHandle, StorageError,
    extend::{Handle, Listeners, report},
};
use motet_core::{Outcome, prelude::*};
use std::{
    any::{Any, TypeId},
    cell::{Cell, OnceCell, RefCell},
    fmt,
    rc::Rc,
};

type Handler<E> = Box<dyn Fn(&E)>;

pub(super) struct Inner {
    name: &'static str,
    pub kind: TypeId,
    pub scope: EffectScope,
    /// Empty while its setup runs.
    pub typed: OnceCell<Box<dyn Any>>,
    pub fields: RefCell<Vec<StateField>>,
    pub is_acting: Cell<bool>,
    /// Until someone listens, no time goes into finding out what an action changed.
    is_watched: Cell<bool>,
    on_change: Listeners<Handler<Mutation>>,
    pub on_action: Listeners<Handler<ActionEvent>>,
    pub storage_error: Ref<Option<ReadRef<Option<StorageError>>>>,
}

/// Any store. Each store derefs to one, so its methods are called on the store itself.
#[derive(Clone, Copy, PartialEq, Eq)]
pub struct StoreHandle {
    /// Why [`persist`](super::persist) last failed to read or save the store, if it did.
    pub storage_error: ReadRef<Option<StorageError>>,
    name: &'static str,
    pub(super) inner: Handle<Inner>,
}

/// A change to a store's state.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Mutation {
    /// The store's name.
    pub store: &'static str,
    /// The action that made it, or `None` for a write from outside any.
    pub action: Option<&'static str>,
    /// The names of the state that was written, in the order it is declared.
    pub fields: Vec<&'static str>,
}

impl StoreHandle {
    pub(super) fn new(name: &'static str, kind: TypeId, scope: EffectScope) -> Self {
        let storage_error = ref_(None);
        let (typed, fields, is_acting, is_watched, on_change, on_action) = Default::default();
        let inner = Inner {
            name,
            kind,
            scope,
            typed,
            fields,
            is_acting,
            is_watched,
            on_change,
            on_action,
            storage_error,
        };
        let storage_error = computed(move || storage_error.get()?.get());
        Self { storage_error, name, inner: Handle::new(Rc::new(inner)) }
    }

    /// The name of its type, such as `Basket`.
    #[must_use]
    pub fn name(self) -> &'static str {
        self.name
    }

    /// The store itself, if it is an `S`.
    #[must_use]
    pub fn downcast<S: Store>(self) -> Option<S> {
        self.inner.get()?.typed.get()?.downcast_ref().copied()
    }

    /// Its state, in the order it is declared.
    #[must_use]
    pub fn state(self) -> Vec<StateField> {
        self.inner.get().map(|inner| inner.fields.borrow().clone()).unwrap_or_default()
    }

    /// Gives all its state the values that it was made with, as an action called `reset`.
    pub fn reset(self) {
        self.act("reset", || self.state().iter().for_each(StateField::reset));
    }

    /// Calls `handler` after each change to the state, until the current scope stops.
    ///
    /// What an action writes, itself or through the store's other actions, is one mutation, told
    /// when the action returns or awaits. Writes from outside are told once a tick.
    pub fn on_change<O: Outcome>(self, handler: impl Fn(&Mutation) -> O + 'static) -> StopHandle {
        self.add_on_change(Box::new(move |mutation| report(handler(mutation))))
    }

    fn add_on_change(self, handler: Handler<Mutation>) -> StopHandle {
        let Some(inner) = self.inner.get() else { return StopHandle::of(|| {}) };
        if !inner.is_watched.replace(true) {
            let revisions = move || self.state().iter().map(StateField::revision).sum::<u64>();
            let tell = move |_: &u64, _: &u64| self.inner.get().iter().for_each(|it| it.tell(None));
            inner.scope.run(|| watch(revisions, tell));
        }
        // What happened before is not the new listener's business.
        if !inner.is_acting.get() {
            inner.tell(None);
        }
        inner.on_change.add(handler)
    }

    /// Calls `handler` as each action starts and finishes, until the current scope stops.
    pub fn on_action<O: Outcome>(
        self,
        handler: impl Fn(&ActionEvent) -> O + 'static,
    ) -> StopHandle {
        let Some(inner) = self.inner.get() else { return StopHandle::of(|| {}) };
        inner.on_action.add(Box::new(move |event| report(handler(event))))
    }
}

impl Inner {
    /// Tells the listeners of what has been written since they last heard, as the work of `action`.
    pub fn tell(&self, action: Option<&'static str>) {
        if !self.is_watched.get() {
            return;
        }
        let all = self.fields.borrow().clone();
        let fields: Vec<_> =
            untracked(|| all.iter().filter(|it| it.take_change()).map(StateField::name).collect());
        if !fields.is_empty() {
            let mutation = Mutation { store: self.name, action, fields };
            self.on_change.each(|handler, _| handler(&mutation));
        }
    }
}

impl fmt::Debug for StoreHandle {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.debug_struct(self.name).finish_non_exhaustive()
    }
}
