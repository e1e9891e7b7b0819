//! What the enclosing built-ins want of a piece of template.
//!
//! Each takes part through a trait object, so that using one puts no other in an app's wasm.

use super::{TransitionMode, managed_switch};
use crate::{
    host::NodeId,
    reactive::{EffectScope, Ref},
    view::{Block, Cases, Cx, Key, Region, RowHooks, SwitchHooks},
};
use std::{any::Any, cell::Cell, rc::Rc, time::Duration};

/// One thing that a switch has rendered.
pub(super) struct Branch {
    pub key: Key,
    pub scope: EffectScope,
    pub block: Block,
}

/// The part of `<KeepAlive>`. A switch is known by its anchor.
pub(super) trait BranchCache {
    /// A switch is under its direction.
    fn claim(&self);
    /// The component of the current scope is at the root of a branch.
    fn admit(&self, name: &'static str);
    /// Keeps or stops a branch that is no longer shown.
    fn put_away(&self, switch: NodeId, branch: Branch);
    fn take_back(&self, switch: NodeId, key: &Key) -> Option<Branch>;
    /// The branch of this scope is shown, for the first time or again.
    fn shown(&self, scope: EffectScope);
}

/// The part of `<Transition>` and `<TransitionGroup>`.
pub(super) trait Animator {
    fn mode(&self) -> Option<TransitionMode>;
    /// Elements are about to come, go or move.
    fn before_change(self: Rc<Self>);
    /// Removes `block`. Its elements stay, as part of `region`, until they have left; then `gone`
    /// is triggered. With `later`, they wait for what enters the region next.
    fn leave(
        self: Rc<Self>,
        region: &Rc<Region>,
        key: &Key,
        block: &Block,
        later: bool,
        gone: Ref<()>,
    );
    /// `block` is about to be inserted in the switch or list with this anchor.
    fn enter(self: Rc<Self>, anchor: NodeId, key: &Key, block: &Block);
    fn is_leaving(&self, anchor: NodeId) -> bool;
    fn rows(self: Rc<Self>) -> Option<Rc<dyn RowHooks>>;
}

#[derive(Clone, Copy)]
pub(super) enum SuspenseEvent {
    Pending,
    Fallback,
    Resolve,
}

/// The part of `<Suspense>`.
pub(super) struct Suspender {
    pub timeout: Box<dyn Fn() -> Option<Duration>>,
    pub fallback: Box<dyn Fn(&Cx) -> Block>,
    pub emit: Box<dyn Fn(SuspenseEvent)>,
    /// One of its switches has begun to wait, and none has resolved since.
    pub is_pending: Cell<bool>,
    /// Steps a switch that may have to wait.
    pub update: fn(&mut managed_switch::ManagedSwitch, &Self, Option<Key>),
}

#[derive(Clone, Default)]
pub(super) struct BuiltInHooks {
    pub cache: Option<Rc<dyn BranchCache>>,
    pub animator: Option<Rc<dyn Animator>>,
    pub suspender: Option<Rc<Suspender>>,
    /// Below a switch, the cache and the suspender reach no further than the next component.
    pub is_taken: bool,
}

impl BuiltInHooks {
    /// The direction that `cx` is under.
    pub fn of(cx: &Cx) -> Self {
        let hooks = cx.hooks.as_deref().map(|hooks| hooks as &dyn Any);
        hooks.and_then(<dyn Any>::downcast_ref).cloned().unwrap_or_default()
    }

    /// `cx`, under this direction.
    pub fn over(self, cx: &Cx) -> Cx {
        Cx { hooks: Some(Rc::new(self)), ..cx.clone() }
    }

    pub fn animator_only(&self) -> Self {
        Self { animator: self.animator.clone(), ..Self::default() }
    }
}

impl SwitchHooks for BuiltInHooks {
    fn switch(&self, cx: &Cx, cases: Box<dyn Cases>) -> Block {
        self.cache.iter().for_each(|cache| cache.claim());
        managed_switch::switch(&Self { is_taken: true, ..self.clone() }.over(cx), cases, false)
    }

    fn component(self: Rc<Self>, name: &'static str) -> Option<Rc<dyn SwitchHooks>> {
        if !self.is_taken {
            return Some(self);
        }
        self.cache.iter().for_each(|cache| cache.admit(name));
        self.animator.is_some().then(|| Rc::new(self.animator_only()) as _)
    }

    fn rows(&self) -> Option<Rc<dyn RowHooks>> {
        self.animator.clone()?.rows()
    }
}
