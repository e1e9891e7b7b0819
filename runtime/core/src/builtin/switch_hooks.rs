//! The parts that `<KeepAlive>` and the transitions take in a switch.
//!
//! Each is a trait object, so that using one built-in puts no other in an app's wasm.

use super::transition_options::TransitionMode;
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

/// The part of an [animated slot](super::animation). A branch enters it as a row does.
pub(super) trait SwitchAnimation: RowHooks {
    fn mode(&self) -> Option<TransitionMode>;
    /// Removes `block`. Its elements stay, as part of the region, until they have left; then `gone`
    /// is triggered. With `later`, they wait for what enters the region next.
    fn leave_switch(&self, from: &Rc<Region>, key: &Key, block: &Block, later: bool, gone: Ref<()>);
    fn is_vacating(&self, switch: NodeId) -> bool;
    fn animates_rows(&self) -> bool;
}
