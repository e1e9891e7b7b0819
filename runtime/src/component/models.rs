//! A model: a prop and its update event, seen in the child as one ref.

#![allow(missing_docs, missing_debug_implementations, reason = "for generated code")]

use super::{
    This,
    follow::follow,
    tag::{Call, Given, GivenProp, Missing, Tag},
};
use crate::{
    reactive::{Ref, is_same, queue_post_first, ref_, with_setter},
    view::Cx,
};
use std::{cell::Cell, marker::PhantomData, rc::Rc};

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
        self.call.modifiers.push((self.position, Box::new(modifiers)));
        self
    }

    /// `adjust` is given each value that the child writes.
    pub fn bind(mut self, cx: &Cx, model: crate::view::Model<T>, adjust: fn(T) -> T) -> Next {
        let reader = model.clone();
        let (value, is_constant) = follow(Box::new(move || reader.get()), is_same);
        self.call.props.push(GivenProp { position: self.position, value: value.id(), is_constant });
        let write = move |(value,): (T,)| {
            model.set(adjust(value));
            Ok(())
        };
        self.call.listen(update_event(self.position), cx, false, Box::new(write));
        Next::wrap(self.call)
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
        let (value, instance) = (Ref::of(self.prop(position, default).id()), self.instance());
        if !self.has_listener(update_event(position)) {
            return value;
        }
        let is_local = self.given(position).is_none() || instance.call.unbound.contains(&position);
        let asked = Rc::new(Cell::new(false));
        with_setter(value.into(), move |new: T| {
            // A write back to the parent's value must undo a request that is still on its way.
            if !asked.get() && value.with(|current| is_same(current, &new)) {
                return;
            }
            if is_local {
                value.set(new.clone());
            } else if !asked.replace(true) {
                let asked = asked.clone();
                queue_post_first(Box::new(move || asked.set(false)));
            }
            self.emit_each(update_event(position), || Some((new.clone(),)));
        })
    }

    pub fn modifiers<Modifiers: Copy + Default + 'static>(self, position: u32) -> Modifiers {
        let instance = self.instance();
        let given = instance.call.modifiers.iter().find(|given| given.0 == position);
        given.and_then(|given| given.1.downcast_ref().copied()).unwrap_or_default()
    }
}
