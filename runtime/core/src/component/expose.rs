//! What a component shows to a parent's `ref`.

use super::{
    Component, This,
    instance::{Hook, Instance},
    lifecycle::add_hook,
};
use crate::{
    reactive::{EffectScope, Ref, effect_scope, ref_},
    view::{RefTarget, assign_ref},
};

/// The struct that holds what the `expose` section of `C` lists, a field each.
pub type Exposed<C> = <C as Component>::Exposed;

/// A ref for `ref={..}` on a component. It holds what that exposes from mount until its removal,
/// but not while `<KeepAlive>` has it away.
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

/// Puts `exposed` in `target` whenever the component that is being set up is in the page.
pub(super) fn fill_while_shown<E: Clone + 'static>(target: impl RefTarget<E>, exposed: E) {
    let mut filled: Option<EffectScope> = None;
    let mut update = move || {
        filled.take().into_iter().for_each(EffectScope::stop);
        if EffectScope::current().find::<Instance>().is_some_and(|instance| !instance.is_away()) {
            let exposed = exposed.clone();
            filled.insert(effect_scope()).run(|| assign_ref(target, || exposed));
        }
    };
    update();
    add_hook(Hook::Moved, update);
}

impl This {
    /// `exposed` is called only if the parent asks.
    pub fn expose<E: 'static>(self, exposed: impl FnOnce() -> E) {
        let instance = self.instance();
        if let Some(expose_to) = &instance.call.expose_to {
            instance.scope.expose();
            expose_to(&exposed());
        }
    }
}
