//! The thread's graph: its nodes, the links between them, and who is running.
//!
//! No user code runs while the graph is borrowed: values and closures are taken out first.

pub(super) use super::node::*;
use super::thread_state::GRAPH;
use super::{links::Links, retain::Retention, scheduler::Queues};
use std::cell::{RefCell, RefMut};

/// Who is reading and who owns what is made.
#[derive(Clone, Copy)]
pub(super) struct Context {
    pub observer: NodeKey,
    pub stamp: u32,
    /// The innermost computed or effect that is running, tracking or not.
    pub running: NodeKey,
    pub owner: Id,
}

pub(super) struct Graph {
    pub nodes: Nodes,
    pub links: Links,
    pub context: Context,
    /// Counts runs and orders, so that each is distinct.
    pub clock: u32,
    /// Counts writes, so that a pull can tell whether a getter wrote.
    pub writes: u32,
    /// The forks and descents of the walks in progress: a node, and the link to go on from.
    pub stack: Vec<(NodeKey, LinkIndex)>,
    /// The refs whose value is out for an in-place write, and where that write is.
    pub open_writes: Vec<(NodeKey, Caller)>,
    /// This flush's writes, if a debugging hook wants them.
    pub write_log: Option<Vec<(Id, Caller)>>,
    /// Stopped nodes, to be freed when the flush ends.
    pub garbage: Vec<NodeKey>,
    pub retention: Retention,
    pub queues: Queues,
}

#[inline]
pub(super) fn with<R>(action: impl FnOnce(&mut Graph) -> R) -> R {
    try_with(action).unwrap_or_else(|| broken())
}

/// The thread's graph, for a loop that borrows it again after each call of user code.
#[derive(Clone, Copy)]
pub(super) struct GraphCell<'a>(&'a RefCell<Graph>);

impl<'a> GraphCell<'a> {
    #[inline]
    pub fn borrow(self) -> RefMut<'a, Graph> {
        self.0.try_borrow_mut().unwrap_or_else(|_| broken())
    }
}

#[inline]
pub(super) fn lend<R>(action: impl FnOnce(GraphCell<'_>) -> R) -> R {
    GRAPH.try_with(|graph| action(GraphCell(graph))).unwrap_or_else(|_| broken())
}

/// As [`with`], for destructors, which may run while the thread's graph is being dropped.
#[inline]
pub(super) fn try_with<R>(action: impl FnOnce(&mut Graph) -> R) -> Option<R> {
    GRAPH.try_with(|graph| Some(action(&mut *graph.try_borrow_mut().ok()?))).ok()?
}

/// How many reactive entries and scopes this thread holds. Compare two counts to find a leak.
#[cfg(not(all(target_arch = "wasm32", target_os = "unknown")))]
pub fn live_nodes() -> usize {
    with(|graph| graph.nodes.slots().len())
}

/// A node's value, untracked, unless it is freed or has one of the flags `unless`.
#[inline(never)]
pub(super) fn value(id: Id, unless: u32) -> Option<Erased> {
    with(|graph| graph.get(id).filter(|node| node.flags & unless == 0)?.value.clone())
}

/// Whether a read now would become a dependency.
pub(super) fn is_tracking() -> bool {
    with(|graph| graph.context.observer != NO_NODE)
}

/// Makes a node in the current scope.
#[cfg_attr(debug_assertions, track_caller)]
pub(super) fn create(kind: Kind, value: Option<Erased>, run: Option<BoxedCode>) -> Id {
    let node = Node {
        flags: if run.is_some() { flag::DIRTY } else { 0 },
        kind,
        runs: 0,
        round: 0,
        deps: EMPTY,
        subs: EMPTY,
        owner: NO_NODE,
        first_child: NO_NODE,
        previous_sibling: NO_NODE,
        next_sibling: NO_NODE,
        order: 0,
        value,
        run,
        #[cfg(debug_assertions)]
        created: std::panic::Location::caller(),
    };
    let id = with(|graph| {
        let round = if let Kind::Effect(_) = kind { 0 } else { graph.queues.round };
        let key = graph.nodes.slots().insert(Node { round, ..node });
        graph.adopt(key, graph.context.owner);
        Id::of(key)
    });
    #[cfg(debug_assertions)]
    let id = Id { created: std::panic::Location::caller(), ..id };
    id
}

impl Graph {
    pub const fn new() -> Self {
        Self {
            nodes: Nodes::new(),
            links: Links::new(),
            context: Context { observer: NO_NODE, stamp: 0, running: NO_NODE, owner: Id::NONE },
            clock: 0,
            writes: 0,
            stack: Vec::new(),
            open_writes: Vec::new(),
            write_log: None,
            garbage: Vec::new(),
            retention: Retention::new(),
            queues: Queues::new(),
        }
    }

    #[inline]
    pub fn get(&mut self, id: Id) -> Option<&mut Node> {
        self.nodes.get_mut(id.key)
    }

    /// The node, unless it is stopped or freed.
    #[inline]
    pub fn active(&mut self, id: Id) -> Option<&mut Node> {
        self.get(id).filter(|node| node.flags & flag::STOPPED == 0)
    }

    #[inline]
    pub fn tick(&mut self) -> u32 {
        self.clock = self.clock.wrapping_add(1);
        self.clock
    }

    /// Frees a node that no scope lists. The caller drops it, outside the borrow.
    #[must_use]
    #[inline(never)]
    pub fn free(&mut self, key: NodeKey) -> Option<Node> {
        self.unlink_deps_after(key, NO_LINK);
        while self.nodes[key].subs.first != NO_LINK {
            self.unlink(self.nodes[key].subs.first);
        }
        self.nodes.slots().remove(key)
    }
}
