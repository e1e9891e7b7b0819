//! Keeps stopped nodes from being freed while a ref or a handler still holds them.
//!
//! Before the garbage is freed, a sweep marks what is reached from the live refs that
//! [hold handles](super::held_handles) and from the [`Claim`]s, and sets it aside. It stays stopped, and
//! is looked at again by each later sweep, so a cycle that nothing reaches is freed.

use super::{
    graph::{self, Graph, Id, Kind, NO_NODE, NodeKey, flag::*},
    scope::EffectScope,
    thread_state::SWEEP,
};
use std::{
    any::Any,
    cell::Cell,
    mem::take,
    rc::{Rc, Weak},
};

/// The nodes that some handles name.
#[derive(Debug, Default)]
pub struct Parts(pub(super) Vec<Id>);

/// Lists the handles in a ref's value. It runs no user code.
pub(super) type ListHandles = fn(&dyn Any, &mut Parts);

pub(super) struct Retention {
    /// The stopped nodes that the last sweep kept, owners first.
    pub kept: Vec<NodeKey>,
    /// A holder or a claim has changed since then.
    pub is_due: bool,
    /// Handles were given to the running code, by a collection or a holder.
    has_lent: bool,
    holders: Vec<(Id, ListHandles)>,
    claims: Vec<Weak<Claim>>,
}

impl Retention {
    pub const fn new() -> Self {
        Self {
            kept: Vec::new(),
            is_due: false,
            has_lent: false,
            holders: Vec::new(),
            claims: Vec::new(),
        }
    }
}

/// Keeps all that a running handler can name: what the scopes around its listener own, and the
/// handles that it may have put in its own variables.
///
/// Nothing shows those variables. But a handle in one was made no later than the flush in which the
/// handler was last given any, so the claim covers the escaped nodes of that age.
pub(super) struct Claim {
    site: EffectScope,
    owner: EffectScope,
    outlives_owner: bool,
    round: Cell<u32>,
}

impl Claim {
    pub fn new(site: EffectScope, owner: EffectScope, outlives_owner: bool) -> Rc<Self> {
        graph::with(|graph| {
            let round = Cell::new(graph.queues.round);
            let claim = Rc::new(Self { site, owner, outlives_owner, round });
            SWEEP.set(Some(Graph::sweep));
            graph.retention.claims.push(Rc::downgrade(&claim));
            claim
        })
    }

    /// Calls `body`, and covers the handles that it is given.
    pub fn covering<R>(&self, body: impl FnOnce() -> R) -> R {
        let outer = graph::with(|graph| take(&mut graph.retention.has_lent));
        let result = body();
        graph::with(|graph| {
            if graph.retention.has_lent {
                self.round.set(graph.queues.round);
            }
            graph.retention.has_lent |= outer;
        });
        result
    }
}

impl Drop for Claim {
    fn drop(&mut self) {
        graph::try_with(|graph| {
            if !graph.retention.kept.is_empty() {
                graph.request_sweep();
            }
        });
    }
}

/// Has a ref keep the nodes that `list` finds in its value, now and after any write.
#[inline(never)]
pub(super) fn add_holder(id: Id, list: ListHandles) {
    graph::with(|graph| {
        if let Some(node) = graph.get(id)
            && node.kind == Kind::Source
            && node.flags & HOLDS == 0
        {
            node.flags |= HOLDS;
            SWEEP.set(Some(Graph::sweep));
            graph.retention.holders.push((id, list));
        }
    });
}

/// Notes that a collection gives its items' handles to the running code.
#[inline(never)]
pub(super) fn lend_handles() {
    graph::with(Graph::lend_handles);
}

impl Graph {
    /// Says that a node's handle has gone where a handler may pick it up.
    #[inline]
    pub fn escape(&mut self, id: Id) {
        self.get(id).into_iter().for_each(|node| node.flags |= ESCAPED);
    }

    #[inline(never)]
    pub fn lend_handles(&mut self) {
        self.retention.has_lent = true;
        // A computed passes them on to its readers.
        if let Some(running) = self.nodes.get_mut(self.context.running) {
            running.flags |= HOLDS;
        }
    }

    #[inline(never)]
    pub fn request_sweep(&mut self) {
        self.retention.is_due = true;
        self.request_flush();
    }

    /// Moves the garbage that is still held to `kept`.
    fn sweep(&mut self) {
        let mut holders = take(&mut self.retention.holders);
        holders.retain(|holder| self.get(holder.0).is_some());
        let mut reached = Parts::default();
        for (position, &(id, list)) in holders.iter().enumerate() {
            let node = &mut self.nodes[id.key];
            match &node.value {
                Some(value) if node.flags & STOPPED == 0 => list(&**value, &mut reached),
                // A ref has no other use for its order.
                _ => node.order = position as u32,
            }
        }
        reached.0.iter().for_each(|&id| self.escape(id));
        self.retention.claims.retain(|claim| claim.strong_count() > 0);
        let mut claims: Vec<_> = self.retention.claims.iter().filter_map(Weak::upgrade).collect();
        claims.retain(|claim| claim.outlives_owner || self.active(claim.owner.id).is_some());
        reached.0.extend(claims.iter().map(|claim| claim.site.id));
        loop {
            while let Some(id) = reached.0.pop() {
                self.mark(id, &holders, &mut reached);
            }
            let followers = self.garbage.iter().filter(|&&key| self.is_wanted(key, &claims));
            reached.0.extend(followers.map(|&key| Id::of(key)));
            if reached.0.is_empty() {
                break;
            }
        }
        self.retention.holders = holders;
        self.set_marked_aside();
    }

    fn mark(&mut self, id: Id, holders: &[(Id, ListHandles)], reached: &mut Parts) {
        let Some(node) = self.get(id).filter(|node| node.flags & (STOPPED | MARKED) == STOPPED)
        else {
            return;
        };
        node.flags |= MARKED;
        let (kind, flags, owner) = (node.kind, node.flags, node.owner);
        if kind == Kind::Source {
            if let Some(value) = node.value.as_ref().filter(|_| flags & HOLDS != 0)
                && let Some((_, list)) = holders.get(node.order as usize)
            {
                list(&**value, reached);
            }
        } else if flags & COLLECTION == 0 {
            // Code may name whatever the scopes around it own.
            reached.0.push(Id::of(owner));
            if kind == Kind::Computed {
                reached.0.extend(self.deps(id.key).map(Id::of));
            }
        }
    }

    /// Whether an unmarked node goes with its marked owner, or may be in a handler's variables.
    fn is_wanted(&self, key: NodeKey, claims: &[Rc<Claim>]) -> bool {
        let node = &self.nodes[key];
        let owner = |key: &NodeKey| self.nodes.get(*key).map(|node| node.owner);
        let covers = |claim: &Rc<Claim>| {
            // Only the components above one have a template ref to it.
            let mut lineage = std::iter::successors(Some(key), owner);
            node.round <= claim.round.get()
                && (node.flags & TEMPLATE == 0 || lineage.any(|at| at == claim.owner.id.key))
        };
        let has_marked_owner = self.nodes.get(node.owner).is_some_and(|it| it.flags & MARKED != 0);
        node.flags & MARKED == 0
            && !matches!(node.kind, Kind::Effect(_) | Kind::Cleanup(_) | Kind::Task)
            && (has_marked_owner && node.flags & TEMPLATE == 0
                || node.flags & ESCAPED != 0 && claims.iter().any(covers))
    }

    fn set_marked_aside(&mut self) {
        let Self { garbage, nodes, retention, .. } = self;
        retention.kept.extend(garbage.extract_if(.., |key| nodes[*key].flags & MARKED != 0));
        for &key in &retention.kept {
            let owner = nodes.get(nodes[key].owner);
            if owner.is_some_and(|owner| owner.flags & (STOPPED | MARKED) == STOPPED) {
                nodes[key].owner = NO_NODE;
            }
        }
        for &key in &retention.kept {
            nodes[key].flags = nodes[key].flags & !MARKED | RETAINED;
        }
    }
}
