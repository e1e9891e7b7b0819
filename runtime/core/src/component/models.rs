//! A model: a prop and its update event, seen in the child as one ref.

#![allow(missing_docs, missing_debug_implementations, reason = "for generated code")]

use super::{
    This,
    call::{Call, GivenProp},
    prop_binding::follow,
    tag::{Given, Missing, Tag},
};
use crate::{
    reactive::{EffectScope, Ref, is_for_edit, is_same, queue_post_first, ref_, with_draft},
    view::{Cx, Model},
};
use std::{cell::RefCell, marker::PhantomData, rc::Rc};

/// The number of a model's update event. They count down from the top, and other events up from 0.
const fn update_event(position: u32) -> u32 {
    !position
}

/// A model with no declared default may be left out if its type has one.
pub trait ModelGiven<T> {
    fn fill(call: &mut Call, position: u32);
}

impl<T> ModelGiven<T> for Given {
    fn fill(_: &mut Call, _: u32) {}
}

impl<T: Default + 'static> ModelGiven<T> for Missing {
    fn fill(call: &mut Call, position: u32) {
        call.props.push(GivenProp { position, value: ref_(T::default()).id(), is_constant: true });
        call.unbound.push(position);
    }
}

pub struct ModelSetter<Next, T, Modifiers> {
    call: Call,
    position: u32,
    types: PhantomData<(Next, T, Modifiers)>,
}

impl<Next: Tag, T: Clone + PartialEq + 'static, Modifiers: Default + 'static>
    ModelSetter<Next, T, Modifiers>
{
    pub fn new(call: Call, position: u32) -> Self {
        Self { call, position, types: PhantomData }
    }

    pub fn modifiers(mut self, set: impl FnOnce(&mut Modifiers)) -> Self {
        let mut modifiers = Modifiers::default();
        set(&mut modifiers);
        self.call.models.push((self.position, Box::new(modifiers)));
        self
    }

    /// `adjust` is given each value that the child writes.
    pub fn bind(mut self, cx: &Cx, model: Model<T>, adjust: fn(T) -> T) -> Next {
        let reader = model.clone();
        let (value, is_constant) = follow(Box::new(move || reader.get()), is_same);
        self.call.props.push(GivenProp { position: self.position, value: value.id(), is_constant });
        self.call.models.push((self.position, Box::new(model.clone())));
        let write = move |(value,): (T,)| {
            model.set(adjust(value));
            Ok(())
        };
        self.call.listen(update_event(self.position), cx, false, Box::new(write));
        Next::wrap(self.call)
    }
}

/// The write that a child made last in this tick, which its model does not show yet.
struct Request<T> {
    written: T,
    /// What the parent had before it.
    replaced: T,
}

/// A model whose value the parent decides.
struct BoundModel<T> {
    shown: Ref<T>,
    place: Option<Model<T>>,
    scope: EffectScope,
    request: RefCell<Option<Request<T>>>,
}

impl<T: Clone + PartialEq + 'static> BoundModel<T> {
    /// The parent's own value, if it can be had. A child that has gone may have lost its place.
    fn parents(&self) -> T {
        match self.place.as_ref().filter(|_| self.scope.is_active()) {
            Some(place) => place.latest(),
            None => self.shown.peek(),
        }
    }

    /// What an in-place write starts from: the last write, unless the parent has moved on since.
    fn latest(self: &Rc<Self>) -> T {
        let parents = self.parents();
        if let Some(request) = &*self.request.borrow()
            && is_same(&request.replaced, &parents)
        {
            return request.written.clone();
        }
        if !self.shown.with(|shown| is_same(shown, &parents)) {
            self.note(Request { written: parents.clone(), replaced: parents.clone() });
        }
        parents
    }

    fn note(self: &Rc<Self>, request: Request<T>) {
        if self.request.replace(Some(request)).is_none() {
            let model = self.clone();
            queue_post_first(Box::new(move || drop(model.request.take())));
        }
    }

    /// Tells whether the parent must be asked for `new`.
    fn request(self: &Rc<Self>, new: &T) -> bool {
        // A write back to the value that is shown must undo one that is still on its way.
        let is_due = self.request.borrow().is_some() || !self.shown.with(|it| is_same(it, new));
        if is_due {
            self.note(Request { written: new.clone(), replaced: self.parents() });
        }
        is_due
    }
}

impl This {
    /// With both the value and a listener given, the parent decides and a write only asks it to.
    /// Otherwise the value is local.
    pub fn model<T: Clone + PartialEq + 'static>(
        self,
        position: u32,
        default: Option<fn() -> T>,
    ) -> Ref<T> {
        let (shown, instance) = (Ref::of(self.prop(position, default).id()), self.instance());
        if !self.has_listener(update_event(position)) {
            return shown;
        }
        let is_bound = self.given(position).is_some() && !instance.call.unbound.contains(&position);
        let bound = is_bound.then(|| {
            let (place, request) = (self.given_to_model(position), RefCell::new(None));
            Rc::new(BoundModel { shown, place, scope: instance.scope, request })
        });
        let edited = bound.clone();
        let draft = move || edited.as_ref().filter(|_| is_for_edit()).map(BoundModel::latest);
        with_draft(shown.into(), draft, move |new: T| {
            match &bound {
                Some(bound) if bound.request(&new) => {}
                None if !shown.with(|shown| is_same(shown, &new)) => shown.set(new.clone()),
                _ => return,
            }
            self.emit_each(update_event(position), || Some((new.clone(),)));
        })
    }

    pub fn modifiers<Modifiers: Copy + Default + 'static>(self, position: u32) -> Modifiers {
        self.given_to_model(position).unwrap_or_default()
    }

    fn given_to_model<G: Clone + 'static>(self, position: u32) -> Option<G> {
        let instance = self.instance();
        let mut given = instance.call.models.iter().filter(|given| given.0 == position);
        given.find_map(|given| given.1.downcast_ref().cloned())
    }
}
