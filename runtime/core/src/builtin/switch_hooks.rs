//! The parts that `<KeepAlive>` and the transitions take in a switch.
//!
//! Each is a trait object, so that using one built-in puts no other in an app's wasm.

use crate::{
    host::NodeId,
    reactive::{EffectScope, Ref},
    view::{Block, Key, Region, RowHooks},
};
use std::rc::Rc;

/// One thing that a switch has rendered.
pub(super) struct Branch {
    pub key: Key,
    pub scope: EffectScope,
    pub block: Block,
}

/// The part of `<KeepAlive>`. A switch is known by its anchor.
pub(super) trait BranchCache {
    /// A switch is among its content.
    fn claim(&self);
    /// The component of the current scope is at the root of a branch.
    fn admit(&self, name: &'static str);
    /// Keeps or stops a branch that is no longer shown.
    fn put_away(&self, switch: NodeId, branch: Branch);
    fn take_back(&self, switch: NodeId, key: &Key) -> Option<Branch>;
    /// The branch of this scope is shown, for the first time or again.
    fn shown(&self, scope: EffectScope);
}

/// The order in which [`Transition`](super::Transition) swaps two elements. Without one, they
/// leave and enter at once. A template also spells it `mode="out-in"` or `mode="in-out"`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum TransitionMode {
    /// The old one leaves, and then the new one is rendered.
    OutIn,
    /// The new one enters, and then the old one leaves.
    InOut,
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
