//! `:class={ active }`, which is Vue's shorthand if `active` is a `bool`, and else a list of classes.

use super::dot_value::Lent;

impl Lent<&bool> {
    pub fn or_class(self, name: &'static str) -> Option<&'static str> {
        self.0.then_some(name)
    }
}

pub trait PlainClass<P> {
    fn or_class(&self, name: &'static str) -> P;
}

impl<P: Copy> PlainClass<P> for Lent<P> {
    fn or_class(&self, _: &'static str) -> P {
        self.0
    }
}
