//! `:name={..}`, `:class`, `:style`, `v-bind` and fallthrough.

mod apply;
mod bound;
mod class;
mod live;
mod merge;
mod style;
pub(super) mod target;
mod variables;

pub use apply::{
    apply_attribute, apply_for, apply_html, apply_property, apply_text, apply_to_custom_element,
};
pub use bound::{AttributeValue, Bare, Bound, Trusted};
pub use class::ClassValue;
pub use merge::Action;
pub use merge::{Fallthrough, Source};
pub use style::StyleValue;
pub use target::Apply;
pub use variables::StyleVariables;

pub(crate) use target::{Target, observe_controls, observe_transitions};

use super::{Cx, Nodes};
use crate::{
    host::{NodeId, note::note},
    reactive::render_effect,
};

pub type Getter = Box<dyn Fn(&mut Bound)>;

/// One bound attribute or property.
pub struct Binding {
    name: &'static str,
    apply: Apply,
    get: Getter,
}

impl Binding {
    #[inline]
    pub fn new(name: &'static str, apply: Apply, get: Getter) -> Self {
        Self { name, apply, get }
    }

    fn bind(self, cx: &Cx, node: NodeId) {
        let (host, mut shown) = (cx.host.clone(), Bound::default());
        note(&host, node, self.name);
        render_effect(move || {
            let mut value = Bound::default();
            (self.get)(&mut value);
            if value != shown {
                (self.apply)(&Target { host: &host, node, name: self.name }, &value, &shown);
                shown = value;
            }
        });
    }
}

impl Nodes<'_> {
    #[inline(never)]
    pub fn bind(&self, number: u32, binding: Binding) {
        binding.bind(self.cx, self.id(number));
    }
}
