//! `v-bind()` in a style sheet: custom properties on the component's outermost elements.

use super::{Action, AttributeValue, Binding, Bound, style::apply_style};
use crate::reactive::StoredValue;
use std::rc::Rc;

type Declare = Box<dyn Fn(&mut Bound)>;

#[derive(Clone, Copy)]
pub struct StyleVariables(StoredValue<Declare>);

impl StyleVariables {
    pub fn new(declare: Declare) -> Self {
        Self(StoredValue::new(declare))
    }

    pub fn action(self) -> Action {
        let declare = self.0.get();
        Rc::new(move |cx, node| {
            let declare = declare.clone();
            Binding::new("style", apply_style, Box::new(move |out| declare(out))).bind(cx, node);
        })
    }
}

impl Bound {
    /// A variable with no value is `initial`, or it would inherit from an instance further out.
    pub fn declare_variable<M>(&mut self, name: &str, value: &(impl AttributeValue<M> + ?Sized)) {
        let length = self.text.len();
        self.declare(name, value);
        if self.text.len() == length {
            self.declare(name, "initial");
        }
    }
}
