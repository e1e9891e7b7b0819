//! A component's events, and the DOM listeners that fall through it.

#![allow(missing_docs, missing_debug_implementations, reason = "for generated code")]

use super::{This, call::Call, tag::Tag, tag_attributes::TagExt};
use crate::{
    host::{self, EventKind},
    reactive::{EffectScope, Error, run_handler},
    view::{
        Cx,
        events::{EventSpec, Handled, respond},
    },
};
use std::{cell::Cell, marker::PhantomData, rc::Rc};

struct Listener<Payload> {
    handler: Box<dyn Fn(Payload) -> Result<(), Error>>,
    owner: EffectScope,
    once: bool,
    is_spent: Cell<bool>,
}

impl Call {
    pub(super) fn listen<Payload: 'static>(
        &mut self,
        position: u32,
        cx: &Cx,
        once: bool,
        handler: Box<dyn Fn(Payload) -> Result<(), Error>>,
    ) {
        let listener = Listener { handler, owner: cx.owner, once, is_spent: Cell::new(false) };
        self.listeners.push((position, Rc::new(listener)));
    }
}

impl This {
    /// Calls the parent's listeners, each with what `payload` gives, until the flush that unmounts
    /// it ends.
    pub(super) fn emit_each<Payload: 'static>(
        self,
        position: u32,
        mut payload: impl FnMut() -> Option<Payload>,
    ) {
        let Some(instance) = self.try_instance().filter(|it| !it.scope.is_retained()) else {
            return;
        };
        for (_, listener) in
            instance.call.listeners.iter().filter(|listener| listener.0 == position)
        {
            if let Some(listener) = listener.downcast_ref::<Listener<Payload>>()
                && !listener.is_spent.replace(listener.once)
            {
                run_handler(listener.owner, instance.scope, || {
                    payload().map_or(Ok(()), &listener.handler)
                });
            }
        }
    }

    /// A tag has one listener for an event at most, so the payload needs no `Clone`.
    pub fn emit<Payload: 'static>(self, position: u32, payload: Payload) {
        let mut payload = Some(payload);
        self.emit_each(position, || payload.take());
    }
}

pub struct EmitSetter<T, Payload> {
    tag: T,
    position: u32,
    payload: PhantomData<Payload>,
}

#[diagnostic::on_unimplemented(
    message = "this is an event of the component, so it takes one listener, and no modifier but \
               `.once`",
    label = "only a DOM event can have this"
)]
pub trait DomEvent {}

impl<T: Tag, Payload: 'static> EmitSetter<T, Payload> {
    pub fn new(tag: T, position: u32) -> Self {
        Self { tag, position, payload: PhantomData }
    }

    pub fn only_dom(self) -> Self
    where
        Payload: DomEvent,
    {
        self
    }

    #[inline]
    pub fn listen<O: Handled<M>, M>(
        self,
        cx: &Cx,
        spec: &'static EventSpec,
        handler: impl Fn(Payload) -> O + 'static,
    ) -> T {
        let handler = Box::new(move |payload| handler(payload).settle());
        self.tag.__change(|call| call.listen(self.position, cx, spec.options.once, handler))
    }
}

/// The key of a DOM event that falls through.
pub struct DomKey<E>(pub PhantomData<E>);

impl<E> DomKey<E> {
    pub fn select<T>(&self, tag: T) -> DomSetter<T, E> {
        DomSetter(tag, PhantomData)
    }
}

/// Listens on the component's root element. It has the shape of [`EmitSetter`], as the call site
/// cannot know which of the two it gets.
pub struct DomSetter<T, E>(T, PhantomData<E>);

impl<T: Tag, E: EventKind> DomSetter<T, E> {
    pub fn only_dom(self) -> Self {
        self
    }

    pub fn listen<O: Handled<M>, M>(
        self,
        cx: &Cx,
        spec: &'static EventSpec,
        handler: impl Fn((E,)) -> O + 'static,
    ) -> T {
        let (owner, handler) = (cx.owner, Rc::new(handler));
        self.0.__change(|call| {
            call.attrs.actions.push(Rc::new(move |cx, node| {
                let handler = handler.clone();
                let respond = move |event| respond(event, spec.guards, &*handler);
                cx.host.listen(node, spec.name, spec.options, host::Listener::new(owner, respond));
            }));
        })
    }
}
