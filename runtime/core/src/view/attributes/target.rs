//! The attribute or property that a binding writes, and who hears of that.

use super::bound::Bound;
use crate::{
    host::{Host, NodeId, Property, Value},
    view::thread_state::{CLASS_OBSERVER, CONTROL_OBSERVER, SHOW_OBSERVER},
};
use std::rc::Rc;

pub struct Target<'a> {
    pub(crate) host: &'a Rc<dyn Host>,
    pub(crate) node: NodeId,
    pub(crate) name: &'a str,
}

impl Target<'_> {
    pub(super) fn set_attribute(&self, value: Option<&str>) {
        self.host.set_attribute(self.node, self.name, value);
        self.tell_control(None);
    }

    pub(super) fn set_property(&self, value: &Value) {
        self.host.set(self.node, Property(self.name), value);
        self.tell_control(Some(value));
    }

    pub(super) fn tell_control(&self, property: Option<&Value>) {
        if let Some(observer) = CONTROL_OBSERVER.get() {
            observer(self, property);
        }
    }
}

/// Shows the first value in the place of the second.
pub type Apply = fn(&Target<'_>, &Bound, &Bound);

/// Is told whether `v-show` hides an element and whether it did, and answers whether the element
/// is to stay visible for now.
pub(in crate::view) type ShowObserver = fn(&Target<'_>, bool, bool) -> bool;

/// Is told of an attribute that was set, or of a property and its value.
pub(in crate::view) type ControlObserver = fn(&Target<'_>, Option<&Value>);

/// Has transitions hear of the bindings that would undo their work.
pub(crate) fn observe_transitions(class: fn(), show: ShowObserver) {
    CLASS_OBSERVER.set(Some(class));
    SHOW_OBSERVER.set(Some(show));
}

/// Has form controls hear of the bindings that may alter their value.
pub(crate) fn observe_controls(observer: ControlObserver) {
    CONTROL_OBSERVER.set(Some(observer));
}
