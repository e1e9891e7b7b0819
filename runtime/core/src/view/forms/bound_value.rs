//! A control with no `v-model`, whose `value` is applied again after its type, limits or options.

use super::{
    control::{self, Behaviour, Occasion},
    on,
    option::{OptionScope, Options},
};
use crate::{
    host::{Host, Method, NodeId, Object, Property, Value},
    view::Nodes,
};
use std::{
    cell::{Cell, RefCell},
    rc::Rc,
};

struct BoundValue {
    host: Rc<dyn Host>,
    node: NodeId,
    options: Option<Rc<Options>>,
    /// What a binding last set.
    value: RefCell<Option<Value>>,
    /// The user has changed the control since.
    is_edited: Cell<bool>,
}

impl BoundValue {
    fn apply(&self) {
        if let Some(value) = self.value.borrow().as_ref().filter(|_| !self.is_edited.get()) {
            self.host.set(self.node, Property::VALUE, value);
        }
    }

    /// A select picks one option of its own accord while it is not yet `multiple`.
    fn select_defaults(&self) {
        let select = Object::of(&self.host, self.node);
        let options = select.get_object(Property::OPTIONS).map(|options| options.items());
        for option in options.iter().flatten() {
            let is_selected = option.call(Method::HAS_ATTRIBUTE, &["selected".into()]);
            option.set(Property::SELECTED, is_selected);
        }
    }
}

impl Behaviour for BoundValue {
    fn show(&self, _: Occasion) {
        self.options.iter().for_each(|options| options.track());
        self.apply();
    }

    fn is_overwritten(&self) -> bool {
        false
    }

    fn take_reset(&self) {
        self.is_edited.set(false);
        self.apply();
    }

    fn hear(&self, name: &str, value: Option<&Value>) -> bool {
        match (name, value) {
            ("value", None | Some(Value::Node(_))) => {}
            ("value", Some(value)) => {
                self.value.replace(Some(value.clone()));
                self.is_edited.set(false);
            }
            ("multiple" | "size", _) if self.value.borrow().is_none() && !self.is_edited.get() => {
                self.select_defaults();
            }
            _ => self.apply(),
        }
        false
    }
}

impl Nodes<'_> {
    /// It comes ahead of the element's bindings, so as to hear them.
    pub fn keep_value(&self, number: u32, options: Option<&OptionScope>) {
        let (host, node) = (self.cx.host.clone(), self.id(number));
        let options = options.map(|scope| scope.options.clone());
        let (value, is_edited) = Default::default();
        let bound = Rc::new(BoundValue { host, node, options, value, is_edited });
        control::start(self.cx, node, bound.clone());
        on(self.cx, node, "input", Box::new(move || bound.is_edited.set(true)));
    }
}
