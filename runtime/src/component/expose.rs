//! What a component shows to a parent's `ref`.

use super::{Component, This};
use crate::reactive::{Ref, ref_};

/// The struct that holds what the `expose` section of `C` lists, a field each.
pub type Exposed<C> = <C as Component>::Exposed;

/// A ref for `ref={..}` on a component. It holds what that exposes from mount until its removal.
#[cfg_attr(debug_assertions, track_caller)]
#[must_use]
pub fn component_ref<C: Component>() -> Ref<Option<Exposed<C>>> {
    ref_(None)
}

/// As [`component_ref`], inside `v-for`. It holds the live components, in the order they were made.
#[cfg_attr(debug_assertions, track_caller)]
#[must_use]
pub fn component_refs<C: Component>() -> Ref<Vec<Exposed<C>>> {
    ref_(Vec::new())
}

impl This {
    /// `exposed` is called only if the parent asks.
    pub fn expose<E: 'static>(self, exposed: impl FnOnce() -> E) {
        if let Some(expose_to) = &self.instance().call.expose_to {
            expose_to(&exposed());
        }
    }
}
