//! `ref={..}`: hands an element, or what a component exposes, to the code that asked for it.

use super::{Nodes, attributes::Action};
use crate::{
    host::{Element, Host, NodeId},
    reactive::{EffectScope, Ref, on_scope_dispose, queue_post_first, ref_},
};
use std::{any::Any, cell::RefCell, rc::Rc};

/// A ref for `ref={..}` on an element. It holds the element from mount until its removal.
#[cfg_attr(debug_assertions, track_caller)]
#[doc(alias = "use_template_ref")]
#[must_use]
pub fn element_ref() -> Ref<Option<Element>> {
    ref_(None)
}

/// A ref for `ref={..}` inside `v-for`. It holds the live elements, in the order they were made.
#[cfg_attr(debug_assertions, track_caller)]
#[must_use]
pub fn element_refs() -> Ref<Vec<Element>> {
    ref_(Vec::new())
}

#[diagnostic::on_unimplemented(
    message = "`ref` cannot put this tag in a `{Self}`",
    label = "expected the result of `element_ref()` on an element, or of `component_ref()` on a \
             component",
    note = "inside `v-for`, use `element_refs()` or `component_refs()`"
)]
pub trait RefTarget<T>: Copy + 'static {
    fn add(self, value: T);
    fn remove(self, value: &T);
}

impl<T: Clone + PartialEq + 'static> RefTarget<T> for Ref<Option<T>> {
    fn add(self, value: T) {
        self.set(Some(value));
    }

    fn remove(self, value: &T) {
        if self.try_get().flatten().as_ref() == Some(value) {
            self.set(None);
        }
    }
}

impl<T: Clone + PartialEq + 'static> RefTarget<T> for Ref<Vec<T>> {
    fn add(self, value: T) {
        self.update(|values| values.push(value));
    }

    fn remove(self, value: &T) {
        self.update(|values| values.retain(|other| other != value));
    }
}

/// Gives `target` the value once the page has it, ahead of the mounted hooks, and takes it back
/// when the current scope stops.
pub(crate) fn assign_ref<T: Clone + 'static>(
    target: impl RefTarget<T>,
    value: impl FnOnce() -> T + 'static,
) {
    let (scope, given) = (EffectScope::current(), Rc::new(RefCell::new(None)));
    let to_take_back = given.clone();
    queue_post_first(Box::new(move || {
        if scope.is_active() {
            let value = value();
            given.replace(Some(value.clone()));
            target.add(value);
        }
    }));
    on_scope_dispose(move || to_take_back.take().iter().for_each(|value| target.remove(value)));
}

/// What puts an element in `target`, if that is a ref for elements.
pub fn element_to_ref<T: Clone + 'static>(target: impl RefTarget<T>) -> Option<Action> {
    let element_of: fn(&Rc<dyn Host>, NodeId) -> Element = Element::of;
    let element_of: fn(&Rc<dyn Host>, NodeId) -> T = *(&element_of as &dyn Any).downcast_ref()?;
    Some(Rc::new(move |cx, node| {
        let host = cx.host.clone();
        assign_ref(target, move || element_of(&host, node));
    }))
}

impl Nodes<'_> {
    pub fn element_ref(&self, number: u32, target: impl RefTarget<Element>) {
        let (host, node) = (self.cx.host.clone(), self.id(number));
        assign_ref(target, move || Element::of(&host, node));
    }
}
