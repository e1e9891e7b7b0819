//! The tree of owners: how nodes join a scope, and how they are stopped and then freed.

use super::{
    effect::Effect,
    graph::{self, Graph, Id, Kind, NO_LINK, NO_NODE, NodeKey, Stage, flag},
    scheduler::Busy,
    scope::EffectScope,
    thread_state::{RESCUE_SHARED, SWEEP},
};

impl Graph {
    /// Lists a new node as the last of `owner`.
    #[inline]
    pub fn adopt(&mut self, key: NodeKey, owner: Id) {
        if owner.key == NO_NODE {
            return;
        }
        let Some(scope) = self.active(owner) else { return self.adopt_stopped(key, owner) };
        let (first, order) = (scope.first_child, scope.order);
        let mut last = key;
        if first == NO_NODE {
            scope.first_child = key;
        } else {
            last = std::mem::replace(&mut self.nodes[first].previous_sibling, key);
            self.nodes[last].next_sibling = key;
        }
        let node = &mut self.nodes[key];
        (node.owner, node.previous_sibling, node.order) = (owner.key, last, order);
    }

    #[cold]
    fn adopt_stopped(&mut self, key: NodeKey, owner: Id) {
        if self.get(owner).is_some() {
            self.nodes[key].owner = owner.key;
        }
        self.retire(key);
    }

    /// Takes a node off its owner's list.
    #[inline(never)]
    pub fn disown(&mut self, key: NodeKey) {
        let node = &self.nodes[key];
        let (owner, previous, next) = (node.owner, node.previous_sibling, node.next_sibling);
        let Some(scope) = self.nodes.get_mut(owner) else { return };
        let first = scope.first_child;
        if first == key {
            scope.first_child = next;
        } else {
            self.nodes[previous].next_sibling = next;
        }
        self.nodes[if next == NO_NODE { first } else { next }].previous_sibling = previous;
    }

    /// Marks a node as stopped, and leaves it for the end of the flush.
    #[inline(never)]
    fn retire(&mut self, key: NodeKey) {
        let node = &mut self.nodes[key];
        node.flags |= flag::STOPPED;
        if let Kind::Effect(_) = node.kind {
            node.flags &= !flag::STALE;
            self.unlink_deps_after(key, NO_LINK);
        }
        self.garbage.push(key);
        self.request_flush();
    }

    /// The nodes that `scope` owns, oldest first.
    pub fn children(&self, scope: NodeKey) -> impl Iterator<Item = NodeKey> {
        let some = |key| Some(key).filter(|&key| key != NO_NODE);
        std::iter::successors(some(self.nodes[scope].first_child), move |&child| {
            some(self.nodes[child].next_sibling)
        })
    }

    /// Retires all that is below `scope`, and lists the code to call, in order, from the end of
    /// `steps`. Nested scopes are left for their own step, as their first cleanups expect their
    /// effects to be running.
    fn retire_children(&mut self, scope: NodeKey, steps: &mut Vec<Id>) {
        let first = std::mem::replace(&mut self.nodes[scope].first_child, NO_NODE);
        let rank = |node: &graph::Node| match node.kind {
            Kind::Cleanup(Stage::Last) => Some(0),
            Kind::Scope => Some(1),
            Kind::Cleanup(Stage::Dispose) => Some(2),
            Kind::Effect(_) if node.value.is_some() => Some(3),
            _ => None,
        };
        let mut ranks = 0u8;
        let mut child = first;
        while let Some(node) = self.nodes.get(child) {
            ranks |= rank(node).map_or(0, |rank| 1 << rank);
            let next = node.next_sibling;
            if node.kind != Kind::Scope {
                self.retire(child);
            }
            child = next;
        }
        for wanted in (0..4).filter(|rank| ranks & 1 << rank != 0) {
            let (start, mut child) = (steps.len(), first);
            while let Some(node) = self.nodes.get(child) {
                steps.extend((rank(node) == Some(wanted)).then_some(Id::of(child)));
                child = node.next_sibling;
            }
            steps[start..].reverse();
        }
    }

    /// Works through `steps` until user code must run.
    fn next_cleanup(&mut self, steps: &mut Vec<Id>) -> Option<(Id, Cleanup)> {
        loop {
            let id = steps.pop()?;
            let node = &mut self.nodes[id.key];
            let owner = node.owner;
            match node.kind {
                Kind::Effect(_) => return Some((Id::of(owner), Cleanup::Effect(Effect(id)))),
                Kind::Scope if node.flags & flag::STOPPED == 0 => {
                    let first = self.children(id.key).find(|&child| {
                        let node = &self.nodes[child];
                        node.kind == Kind::Cleanup(Stage::First) && node.run.is_some()
                    });
                    if let Some(first) = first {
                        steps.extend([id, Id::of(first)]);
                        continue;
                    }
                    // The list of a stopped owner is gone already.
                    if owner != NO_NODE && self.nodes[owner].flags & flag::STOPPED == 0 {
                        self.disown(id.key);
                    }
                    self.retire(id.key);
                    self.retire_children(id.key, steps);
                }
                _ => {
                    if let Some(run) = node.run.take() {
                        return Some((Id::of(owner), Cleanup::Call(run)));
                    }
                }
            }
        }
    }
}

enum Cleanup {
    Effect(Effect),
    Call(graph::BoxedCode),
}

/// Stops any one node, with all that it owns.
pub(super) fn stop(id: Id) {
    stop_all(vec![id]);
}

/// Stops nodes, from the last to the first.
pub(super) fn stop_all(mut steps: Vec<Id>) {
    let running = graph::try_with(|graph| {
        steps.retain(|&id| match graph.active(id).map(|node| node.kind) {
            None => false,
            Some(Kind::Scope) => true,
            Some(kind) => {
                graph.disown(id.key);
                graph.retire(id.key);
                matches!(kind, Kind::Effect(_))
            }
        });
    });
    if running.is_none() || steps.is_empty() {
        return;
    }
    let _busy = Busy::new();
    while let Some((owner, cleanup)) = graph::with(|graph| graph.next_cleanup(&mut steps)) {
        let _outer = EffectScope::of(owner).enter();
        match cleanup {
            Cleanup::Effect(effect) => effect.clean_up(),
            Cleanup::Call(mut code) => _ = code.run(&mut None),
        }
    }
}

/// Stops scopes, from the last to the first.
#[inline]
pub(crate) fn stop_scopes(scopes: impl Iterator<Item = EffectScope>) {
    let mut steps = Vec::new();
    scopes.for_each(|scope| steps.push(scope.id));
    stop_all(steps);
}

/// Frees the stopped nodes that nothing holds. What they held may stop more as it drops.
pub(super) fn free_garbage() {
    while graph::with(|Graph { garbage, retention, .. }| {
        let is_due = std::mem::take(&mut retention.is_due) || !garbage.is_empty();
        if is_due && !retention.kept.is_empty() {
            retention.kept.append(garbage);
            std::mem::swap(garbage, &mut retention.kept);
        }
        is_due
    }) {
        RESCUE_SHARED.get().into_iter().for_each(|rescue| rescue());
        let garbage = graph::with(|graph| {
            SWEEP.get().into_iter().for_each(|sweep| sweep(graph));
            std::mem::take(&mut graph.garbage)
        });
        // Last first, so that the free list hands the slots out again in their old order.
        for key in garbage.into_iter().rev() {
            let _held = graph::with(|graph| graph.free(key));
        }
    }
}
