//! Push-pull propagation. A write pushes marks downstream and runs nothing; a read pulls, and runs
//! only the getters whose inputs changed. Both walks are loops, so depth costs no stack.

use super::graph::{
    BoxedCode, Change, Context, Erased, Graph, GraphCell, Id, Kind, LinkIndex, NO_LINK, NO_NODE,
    NodeKey, flag::*,
};
use std::mem::{ManuallyDrop, forget, replace};

impl Graph {
    /// Marks the readers of `source` dirty and all below them pending, and queues the effects.
    pub fn push(&mut self, source: NodeKey, change: Change) {
        self.writes = self.writes.wrapping_add(1);
        let base = self.stack.len();
        let mut next = self.nodes[source].subs.first;
        loop {
            let Some(&link) = self.links.get(next) else {
                if self.stack.len() == base {
                    return;
                }
                next = self.stack.pop().map_or(NO_LINK, |(_, link)| link);
                continue;
            };
            next = link.next_sub;
            let node = &mut self.nodes[link.sub];
            let flags = node.flags;
            // As in Vue, nothing is woken by a write made during its own run.
            if flags & TRACKING != 0 {
                node.flags |= MISSED;
                continue;
            }
            node.flags |= NOTIFIED | if link.dep == source { marks(change) } else { PENDING };
            if flags & NOTIFIED != 0 {
                continue;
            }
            if node.kind == Kind::Computed {
                let below = node.subs.first;
                if next != NO_LINK {
                    self.stack.push((link.dep, next));
                }
                next = below;
            } else {
                self.enqueue(link.sub);
            }
        }
    }

    /// Turns the pending readers of a computed that has just changed dirty, from its `first` link.
    #[inline]
    fn confirm(&mut self, first: LinkIndex, change: Change) {
        let mut next = first;
        while let Some(link) = self.links.get(next) {
            let node = &mut self.nodes[link.sub];
            if node.flags & STALE != 0 {
                node.flags |= marks(change);
            }
            next = link.next_sub;
        }
    }

    /// Lets pushes through the stale computeds above `sub` again. They believe that they have told
    /// it, but it was running and took no notice.
    #[cold]
    pub fn reopen(&mut self, sub: NodeKey) {
        let base = self.stack.len();
        self.stack.push((sub, NO_LINK));
        while self.stack.len() > base {
            let (sub, _) = self.stack.pop().unwrap_or((NO_NODE, NO_LINK));
            let mut next = self.nodes[sub].deps.first;
            while let Some(&link) = self.links.get(next) {
                let dep = &mut self.nodes[link.dep];
                if dep.flags & NOTIFIED != 0 {
                    dep.flags &= !NOTIFIED;
                    self.stack.push((link.dep, NO_LINK));
                }
                next = link.next_dep;
            }
        }
    }

    /// Drops the dependencies that this run did not read.
    #[inline(never)]
    pub fn end_tracking(&mut self, key: NodeKey) {
        let node = &mut self.nodes[key];
        let flags = node.flags;
        if flags & TRACKING == 0 {
            return;
        }
        node.flags &= !(TRACKING | MISSED | FORCED);
        let kept = if flags & STOPPED != 0 && node.kind != Kind::Computed {
            NO_LINK
        } else {
            node.deps.last
        };
        self.unlink_deps_after(key, kept);
        if flags & MISSED != 0 {
            self.reopen(key);
        }
    }

    /// Gives a node its code back, and a computed its value.
    #[inline(always)]
    fn end_run(&mut self, running: &mut Running<'_>, change: Change) {
        self.context = running.outer;
        self.queues.busy -= 1;
        let node = &mut self.nodes[running.key];
        // Both are empty; forgetting them spares a check.
        forget(replace(&mut node.run, running.run.take()));
        let mut readers = NO_LINK;
        if node.kind == Kind::Computed {
            forget(replace(&mut node.value, running.value.take()));
            readers = node.subs.first;
        }
        let read_all = self.links.get(node.deps.last).is_some_and(|l| l.next_dep == NO_LINK);
        if read_all && node.flags & (MISSED | STOPPED) == 0 {
            node.flags &= !(TRACKING | FORCED);
        } else {
            self.end_tracking(running.key);
            readers = self.nodes[running.key].subs.first;
        }
        if change != Change::None {
            self.confirm(readers, change);
        }
    }

    /// Walks on until a getter must run, or until it is known whether the root must.
    #[inline]
    fn advance(&mut self, pull: &mut Pull<'_>) -> Step {
        let (mut sub, mut next) = pull.position;
        let mut flags = self.nodes[sub].flags;
        loop {
            if flags & STALE != PENDING {
                if self.stack.len() == pull.base {
                    return Step::Done { dirty: flags & DIRTY != 0 };
                }
                let above = self.stack.pop().unwrap_or((NO_NODE, NO_LINK));
                if flags & DIRTY != 0 {
                    pull.position = above;
                    return Step::Run(sub);
                }
                (sub, next) = above;
                flags = self.nodes[sub].flags;
            } else if let Some(link) = self.links.get(next) {
                if link.sub != sub {
                    // A getter unlinked it. The dependencies before it are clean by now.
                    next = self.nodes[sub].deps.first;
                    continue;
                }
                let dep = &self.nodes[link.dep];
                next = link.next_dep;
                if dep.flags & DIRTY != 0 {
                    pull.position = (sub, next);
                    return Step::Run(link.dep);
                }
                if dep.flags & PENDING != 0 {
                    self.stack.push((sub, next));
                    (sub, next, flags) = (link.dep, dep.deps.first, dep.flags);
                }
            } else {
                // A getter that wrote may have spoilt a dependency that was checked before it.
                let spoilt = self.writes != pull.writes
                    && self.deps(sub).any(|dep| self.nodes[dep].flags & STALE != 0);
                flags = if spoilt { flags | DIRTY } else { flags & !(PENDING | NOTIFIED) };
                self.nodes[sub].flags = flags;
            }
        }
    }
}

#[inline]
fn marks(change: Change) -> u32 {
    if change == Change::Forced { DIRTY | FORCED } else { DIRTY }
}

/// A node's code and value while they are out of the graph. Only a panic drops it.
struct Running<'a> {
    graph: GraphCell<'a>,
    key: NodeKey,
    outer: Context,
    run: ManuallyDrop<Option<BoxedCode>>,
    value: ManuallyDrop<Option<Erased>>,
}

#[cfg(panic = "unwind")]
impl Drop for Running<'_> {
    fn drop(&mut self) {
        let mut graph = self.graph.borrow();
        graph.end_run(self, Change::None);
        if graph.nodes[self.key].kind == Kind::Computed {
            graph.nodes[self.key].flags |= DIRTY;
        }
    }
}

/// Runs a computed or an effect in its own scope, collecting its dependencies, unless it is
/// running already.
#[inline(never)]
pub(super) fn run(cell: GraphCell<'_>, key: NodeKey) {
    let mut running = {
        let graph = &mut *cell.borrow();
        let node = &mut graph.nodes[key];
        let Some(run) = node.run.take() else { return };
        let value = if node.kind == Kind::Computed { node.value.take() } else { None };
        node.flags = node.flags & !(STALE | NOTIFIED) | TRACKING;
        node.deps.last = NO_LINK;
        let owner = node.owner;
        let (stamp, owner) = (graph.tick(), Id::of(owner));
        let outer =
            replace(&mut graph.context, Context { observer: key, stamp, running: key, owner });
        graph.queues.busy += 1;
        let (run, value) = (ManuallyDrop::new(Some(run)), ManuallyDrop::new(value));
        Running { graph: cell, key, outer, run, value }
    };
    let change = running.run.as_mut().map_or(Change::None, |code| code.run(&mut running.value));
    running.graph.borrow().end_run(&mut running, change);
    #[cfg(panic = "unwind")]
    forget(running);
}

/// A walk up the dependencies of a node. Only a getter's panic drops it.
struct Pull<'a> {
    graph: GraphCell<'a>,
    /// The node being checked and its next dependency.
    position: (NodeKey, LinkIndex),
    base: usize,
    writes: u32,
}

enum Step {
    Run(NodeKey),
    Done { dirty: bool },
}

#[cfg(panic = "unwind")]
impl Drop for Pull<'_> {
    /// Leaves the graph so that the next write or read tries again.
    fn drop(&mut self) {
        let mut graph = self.graph.borrow();
        let (root, _) = graph.stack.get(self.base).copied().unwrap_or(self.position);
        graph.stack.truncate(self.base);
        graph.nodes[root].flags &= !NOTIFIED;
        graph.reopen(root);
    }
}

/// Brings the dependencies of `root` up to date, in read order, and stops at the first that
/// changed. Tells whether `root` must run.
#[inline(never)]
pub(super) fn is_dirty(cell: GraphCell<'_>, root: NodeKey) -> bool {
    let mut pull = {
        let graph = cell.borrow();
        let position = (root, graph.nodes[root].deps.first);
        Pull { graph: cell, position, base: graph.stack.len(), writes: graph.writes }
    };
    loop {
        let step = pull.graph.borrow().advance(&mut pull);
        match step {
            Step::Run(key) => run(cell, key),
            Step::Done { dirty } => {
                #[cfg(panic = "unwind")]
                forget(pull);
                return dirty;
            }
        }
    }
}
