//! The update hooks and the debugging hooks. A component has no render function, so it counts as
//! updating from the first of its bindings that runs in a flush.

use super::{
    instance::{Hook, Instance, StoredHook},
    lifecycle::repeated,
    thread_state::UPDATING,
    tracing::{self, RenderEvent},
};
use crate::reactive::{
    Effect, EffectFn, Outcome, RenderObserver, dirty_renders, log_writes, observe_renders,
};
use std::{cell::RefCell, collections::BTreeSet, rc::Rc};

#[derive(Default)]
pub(super) struct Updating {
    /// Each is an ancestor of the next. They are left innermost first, as Vue's hooks go.
    open: Vec<Rc<Instance>>,
    /// The addresses of all that have begun in this round.
    begun: BTreeSet<usize>,
    /// The addresses of those with a binding that is sure to run, listed when first asked for.
    due: Option<BTreeSet<usize>>,
}

fn observe() {
    observe_renders(RenderObserver { before, after: tracing::after_render, settled });
}

fn before(effect: Effect) {
    let Some(instance) = effect.scope().find::<Instance>() else { return };
    tracing::before_render(&instance, effect);
    if instance.has_hook(Hook::BeforeUpdate) || instance.has_hook(Hook::Updated) {
        begin_ancestors(&instance);
        begin(instance);
    }
}

fn address(instance: &Instance) -> usize {
    std::ptr::from_ref(instance).addr()
}

/// A parent's binding may stand after its child, and still the parent's hook comes first.
fn begin_ancestors(instance: &Instance) {
    let above = std::iter::successors(instance.parent.clone(), |above| above.parent.clone());
    let waiting: Vec<_> = above.filter(|above| above.has_hook(Hook::BeforeUpdate)).collect();
    waiting.into_iter().rev().filter(|above| is_due(above)).for_each(begin);
}

fn is_due(instance: &Instance) -> bool {
    let owner = |effect: Effect| effect.scope().find::<Instance>().map(|owner| address(&owner));
    UPDATING.with_borrow_mut(|updating| {
        let list = || dirty_renders().into_iter().filter_map(owner).collect();
        updating.due.get_or_insert_with(list).contains(&address(instance))
    })
}

fn begin(instance: Rc<Instance>) {
    let is_new = UPDATING.with_borrow_mut(|updating| {
        if !updating.begun.insert(address(&instance)) {
            return false;
        }
        let is_ancestor =
            |open: &Rc<Instance>| instance.ancestors().any(|above| std::ptr::eq(above, &**open));
        let is_descendant =
            |open: &Rc<Instance>| open.ancestors().any(|above| std::ptr::eq(above, &*instance));
        while let Some(done) =
            updating.open.pop_if(|open| !is_ancestor(open) && !is_descendant(open))
        {
            done.queue_hooks(Hook::Updated);
        }
        let position = updating.open.iter().position(is_descendant).unwrap_or(updating.open.len());
        updating.open.insert(position, instance.clone());
        true
    });
    if is_new {
        instance.call_hooks(Hook::BeforeUpdate);
    }
}

fn settled() {
    UPDATING.take().open.iter().rev().for_each(|instance| instance.queue_hooks(Hook::Updated));
}

/// Calls `hook` before a flush changes the component's part of the page.
#[track_caller]
pub fn on_before_update<O>(hook: impl EffectFn<O>) {
    observe();
    Instance::in_setup("on_before_update").add_hook(Hook::BeforeUpdate, repeated(hook));
}

/// Calls `hook` after a flush has changed the component's part of the page.
#[track_caller]
pub fn on_updated<O>(hook: impl EffectFn<O>) {
    observe();
    Instance::in_setup("on_updated").add_hook(Hook::Updated, repeated(hook));
}

fn with_event<O: Outcome>(hook: impl FnMut(&RenderEvent) -> O + 'static) -> StoredHook {
    observe();
    let hook = RefCell::new(hook);
    Rc::new(move |event| match (hook.try_borrow_mut(), event.downcast_ref()) {
        (Ok(mut hook), Some(event)) => hook(event).into_result().map(|()| true),
        _ => Ok(true),
    })
}

/// Calls `hook` for each ref that the component's template reads, the first time that it does.
#[track_caller]
pub fn on_render_tracked<O: Outcome>(hook: impl FnMut(&RenderEvent) -> O + 'static) {
    Instance::in_setup("on_render_tracked").add_hook(Hook::RenderTracked, with_event(hook));
}

/// Calls `hook` for each write that makes the component's template update, just before it does.
#[track_caller]
pub fn on_render_triggered<O: Outcome>(hook: impl FnMut(&RenderEvent) -> O + 'static) {
    log_writes();
    Instance::in_setup("on_render_triggered").add_hook(Hook::RenderTriggered, with_event(hook));
}
