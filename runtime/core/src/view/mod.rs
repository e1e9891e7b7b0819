//! Turns compiled templates into nodes of a host, and keeps them up to date.

pub(crate) mod attributes;
mod block;
mod context;
pub(crate) mod directive;
mod dynamic;
pub(crate) mod events;
pub(crate) mod forms;
mod group;
mod key;
mod list;
mod model;
mod nodes;
mod place;
mod slotted;
mod style_sheets;
mod switch;
mod template_ref;
mod text;
mod text_views;
mod thread_state;

pub use attributes::Trusted;
pub use block::Block;
pub use context::Cx;
pub use dynamic::{IntoDynamic, dynamic};
pub use group::root_text;
pub use key::Key;
pub use list::{Compared, Pairs, Selector, each};
pub use model::Model;
pub use nodes::{Nodes, marker};
pub(crate) use place::Place;
pub use switch::{branches, keyed};
pub use template_ref::element_to_ref;
pub use template_ref::{RefTarget, element_ref, element_refs};
pub use text::Interpolate;

pub(crate) use block::Region;
pub(crate) use context::{Cases, RowHooks, SwitchHooks};
pub(crate) use model::{LastRead, ModelPlace};
pub(crate) use template_ref::assign_ref;

use std::{fmt, rc::Rc};

/// A piece of template as a value: the result of `view!`. Place it with `{{ }}`, pass it as a prop,
/// or mount it. Each placement renders it anew. Two views are equal if one is a clone of the other.
#[derive(Clone)]
#[deny(missing_docs, missing_debug_implementations)]
#[must_use = "a view shows nothing until it is placed or mounted"]
pub struct View(Rc<dyn Fn(&Cx) -> Block>);

impl View {
    pub(crate) fn new(render: impl Fn(&Cx) -> Block + 'static) -> Self {
        Self(Rc::new(render))
    }

    pub(crate) fn render(&self, cx: &Cx) -> Block {
        (self.0)(cx)
    }

    /// A key that differs from that of every other live view.
    pub(crate) fn identity(&self) -> Key {
        Key::of(&Rc::as_ptr(&self.0).cast::<()>().addr())
    }
}

/// A view that shows nothing.
impl Default for View {
    fn default() -> Self {
        Self::new(marker)
    }
}

crate::reactive::holds_nothing!(View, crate::host::Element);

impl PartialEq for View {
    fn eq(&self, other: &Self) -> bool {
        Rc::ptr_eq(&self.0, &other.0)
    }
}

impl fmt::Debug for View {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.debug_struct("View").finish_non_exhaustive()
    }
}

/// What `view!` calls.
pub fn view(render: impl Fn(&Cx) -> Block + 'static) -> View {
    View::new(render)
}
