//! What a hydration needs to know of a draft's nodes, and cannot see in them.

use super::{Host, NodeId};
use std::rc::Rc;

/// The note of a node at the top of a `v-for`'s row. Any other is the name of a bound attribute.
pub(crate) const ROW: &str = "<row>";

/// Tells `hydrate.js`, if a page is being hydrated.
#[inline]
pub(crate) fn note(host: &Rc<dyn Host>, node: NodeId, note: &str) {
    #[cfg(all(feature = "hydrate", target_arch = "wasm32"))]
    if crate::reactive::is_hydrating() && Rc::ptr_eq(host, &super::browser()) {
        host.set(node, super::Property("motet:note"), &note.into());
    }
    _ = (host, node, note);
}
