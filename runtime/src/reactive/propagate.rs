//! Push-pull propagation. A write pushes marks downstream and runs nothing; a read pulls, and runs
//! only the getters whose inputs changed. Both walks are loops, so depth costs no stack.

use super::graph::{self, Change, Context, Erased, Graph, Index, Kind, NONE, Run, flag::*};

impl Graph {
    /// Marks the readers of `source` dirty and all below them pending, and queues the effects.
    pub fn push(&mut self, source: Index, change: Change) {
        self.writes = self.writes.wrapping_add(1);
        let base = self.stack.len();
        let mut next = self.nodes[source].subs.first;
        loop {
            let Some(&link) = self.links.0.get(next as usize) else {
                if self.stack.len() == base {
                    return;
                }
                next = self.stack.pop().unwrap_or(NONE);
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
                if next != NONE {
                    self.stack.push(next);
                }
                next = below;
            } else {
                self.enqueue(link.sub);
            }
        }
    }

    /// Turns the pending readers of a computed that has just changed dirty.
    #[inline]
    fn confirm(&mut self, computed: Index, change: Change) {
        let mut next = self.nodes[computed].subs.first;
        while let Some(link) = self.links.0.get(next as usize) {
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
    pub fn reopen(&mut self, sub: Index) {
        let mut open = vec![sub];
        while let Some(sub) = open.pop() {
            let from = open.len();
            open.extend(self.deps(sub).filter(|&dep| self.nodes[dep].flags & NOTIFIED != 0));
            for &dep in &open[from..] {
                self.nodes[dep].flags &= !NOTIFIED;
            }
        }
    }

    /// Starts collecting the dependencies of `index`, in its own scope.
    #[inline]
    pub fn start_tracking(&mut self, index: Index) {
        let node = &mut self.nodes[index];
        node.flags = node.flags & !(STALE | NOTIFIED) | TRACKING;
        node.deps.last = NONE;
        let owner = node.owner;
        self.context = Context { observer: index, stamp: self.tick(), owner: self.id(owner) };
    }

    /// Drops the dependencies that this run did not read.
    #[inline]
    pub fn end_tracking(&mut self, index: Index) {
        let node = &mut self.nodes[index];
        let flags = node.flags;
        if flags & TRACKING == 0 {
            return;
        }
        node.flags &= !(TRACKING | MISSED | FORCED);
        let kept =
            if flags & STOPPED != 0 && node.kind != Kind::Computed { NONE } else { node.deps.last };
        self.unlink_deps_after(index, kept);
        if flags & MISSED != 0 {
            self.reopen(index);
        }
    }

    /// Takes a node's code out to run it. `None` if it is running already.
    #[inline]
    pub fn start_run(&mut self, index: Index) -> Option<Running> {
        let node = &mut self.nodes[index];
        let run = Some(node.run.take()?);
        let value = if node.kind == Kind::Computed { node.value.take() } else { None };
        let outer = self.context;
        self.start_tracking(index);
        self.queues.busy += 1;
        Some(Running { index, outer, run, value })
    }

    #[inline]
    fn end_run(&mut self, running: &mut Running, change: Change) {
        self.end_tracking(running.index);
        self.context = running.outer;
        self.queues.busy -= 1;
        let node = &mut self.nodes[running.index];
        node.run = running.run.take();
        if node.kind == Kind::Computed {
            node.value = running.value.take();
            if change != Change::None {
                self.confirm(running.index, change);
            }
        }
    }

    /// Walks on until a getter must run, or until it is known whether the root must.
    #[inline]
    fn advance(&mut self, pull: &mut Pull) -> Step {
        loop {
            let flags = self.nodes[pull.sub].flags;
            let at_root = self.stack.len() == pull.base;
            if flags & DIRTY != 0 {
                if at_root {
                    return Step::Done { dirty: true };
                }
                if let Some(running) = self.start_run(pull.sub) {
                    self.climb(pull);
                    return Step::Run(running);
                }
            } else if flags & PENDING != 0 {
                if let Some(link) = self.links.0.get(pull.link as usize) {
                    if link.sub != pull.sub {
                        // A getter unlinked it. The dependencies before it are clean by now.
                        pull.link = self.nodes[pull.sub].deps.first;
                    } else if self.nodes[link.dep].flags & STALE != 0 {
                        self.stack.extend([pull.sub, link.next_dep]);
                        pull.sub = link.dep;
                        pull.link = self.nodes[link.dep].deps.first;
                    } else {
                        pull.link = link.next_dep;
                    }
                    continue;
                }
                // A getter that wrote may have spoilt a dependency that was checked before it.
                let spoilt = self.writes != pull.writes
                    && self.deps(pull.sub).any(|dep| self.nodes[dep].flags & STALE != 0);
                self.nodes[pull.sub].flags =
                    if spoilt { flags | DIRTY } else { flags & !(PENDING | NOTIFIED) };
                continue;
            } else if at_root {
                return Step::Done { dirty: false };
            }
            self.climb(pull);
        }
    }

    #[inline]
    fn climb(&mut self, pull: &mut Pull) {
        pull.link = self.stack.pop().unwrap_or(NONE);
        pull.sub = self.stack.pop().unwrap_or(NONE);
    }
}

#[inline]
fn marks(change: Change) -> u16 {
    if change == Change::Forced { DIRTY | FORCED } else { DIRTY }
}

/// A node's code and value while they are out of the graph. A panic puts them back.
pub(super) struct Running {
    index: Index,
    outer: Context,
    run: Option<Run>,
    value: Option<Erased>,
}

impl Running {
    #[inline]
    fn call(&mut self) -> Change {
        self.run.as_mut().map_or(Change::None, |run| run(&mut self.value))
    }

    #[inline]
    pub fn finish(mut self) {
        let change = self.call();
        graph::with(|graph| graph.end_run(&mut self, change));
    }
}

impl Drop for Running {
    #[inline]
    fn drop(&mut self) {
        if cfg!(panic = "unwind") && self.run.is_some() {
            graph::try_with(|graph| {
                graph.end_run(self, Change::None);
                if graph.nodes[self.index].kind == Kind::Computed {
                    graph.nodes[self.index].flags |= DIRTY;
                }
            });
        }
    }
}

/// The position of a pull: the node being checked and its next dependency.
struct Pull {
    sub: Index,
    link: Index,
    base: usize,
    writes: u32,
}

enum Step {
    Run(Running),
    Done { dirty: bool },
}

impl Drop for Pull {
    /// After a getter's panic, leaves the graph so that the next write or read tries again.
    fn drop(&mut self) {
        if cfg!(panic = "unwind") && std::thread::panicking() {
            graph::try_with(|graph| {
                let root = graph.stack.get(self.base).copied().unwrap_or(self.sub);
                graph.stack.truncate(self.base);
                graph.nodes[root].flags &= !NOTIFIED;
                graph.reopen(root);
            });
        }
    }
}

/// Brings the dependencies of `root` up to date, in read order, and stops at the first that
/// changed. Tells whether `root` must run.
pub(super) fn is_dirty(root: Index) -> bool {
    let (mut pull, mut step) = graph::with(|graph| {
        let link = graph.nodes[root].deps.first;
        let mut pull = Pull { sub: root, link, base: graph.stack.len(), writes: graph.writes };
        let step = graph.advance(&mut pull);
        (pull, step)
    });
    loop {
        let mut running = match step {
            Step::Done { dirty } => return dirty,
            Step::Run(running) => running,
        };
        let change = running.call();
        step = graph::with(|graph| {
            graph.end_run(&mut running, change);
            graph.advance(&mut pull)
        });
    }
}

/// Runs a stale computed or effect, if a dependency really changed.
pub(super) fn refresh(index: Index) {
    if is_dirty(index)
        && let Some(running) = graph::with(|graph| graph.start_run(index))
    {
        running.finish();
    }
}
