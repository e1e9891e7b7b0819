//! The per-thread slot map of nodes, and the arena of the edges between them.
//!
//! No user code runs while the graph is borrowed: values and closures are taken out first.

use super::{arena::Arena, retain::Retention, scheduler::Queues};
use std::{
    any::Any,
    cell::{RefCell, RefMut},
    panic::Location,
    rc::Rc,
};

/// A position in the node or the link arena.
pub(super) type Index = u32;
pub(super) const NONE: Index = Index::MAX;

pub(crate) type Erased = Rc<dyn Any>;
pub(crate) type Caller = &'static Location<'static>;
pub(super) type BoxedCode = Box<dyn Code>;

/// A node's code. Unlike `dyn FnMut`, it has one method, so each closure is compiled once.
pub(crate) trait Code {
    /// A computed is handed its value, and tells whether it changed it.
    fn run(&mut self, value: &mut Option<Erased>) -> Change;
}

impl<F: FnMut(&mut Option<Erased>) -> Change> Code for F {
    #[inline]
    fn run(&mut self, value: &mut Option<Erased>) -> Change {
        self(value)
    }
}

#[inline]
pub(super) fn code(run: impl FnMut(&mut Option<Erased>) -> Change + 'static) -> BoxedCode {
    Box::new(run)
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Change {
    None,
    Value,
    /// Watchers fire even if the value compares equal.
    Forced,
}

/// A node's name, which goes stale when the node is freed.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Id {
    pub(super) index: Index,
    pub(super) generation: u32,
    /// The handle carries it, as a panic needs it when the node is gone.
    #[cfg(debug_assertions)]
    pub(super) created: Caller,
}

impl Id {
    pub(super) const NONE: Self = Self::new(NONE, 0);

    pub(super) const fn new(index: Index, generation: u32) -> Self {
        Self {
            index,
            generation,
            #[cfg(debug_assertions)]
            created: Location::caller(),
        }
    }

    pub(super) const fn to_bits(self) -> [u32; 2] {
        [self.index, self.generation]
    }
}

impl PartialEq for Id {
    fn eq(&self, other: &Self) -> bool {
        self.to_bits() == other.to_bits()
    }
}

impl Eq for Id {}

/// When an effect runs after a change.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Phase {
    Sync,
    Pre,
    Render,
    Post,
}

/// When a cleanup runs, as its scope stops.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Stage {
    /// While the scope's effects still run.
    First,
    /// After its effects have stopped, before its nested scopes do.
    Dispose,
    /// After its nested scopes.
    Last,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Kind {
    Free,
    Source,
    Computed,
    /// A ref whose value is an `Accessor`.
    Custom,
    /// A value that is owned but not tracked.
    Stored,
    Task,
    Effect(Phase),
    Cleanup(Stage),
    Scope,
}

pub(super) mod flag {
    /// It must run again.
    pub const DIRTY: u32 = 1;
    /// Something upstream may have changed.
    pub const PENDING: u32 = 1 << 1;
    /// A computed has told its subscribers, or an effect is queued: a push stops here.
    pub const NOTIFIED: u32 = 1 << 2;
    /// It is collecting dependencies now.
    pub const TRACKING: u32 = 1 << 3;
    /// A push reached it while it was tracking, and was ignored.
    pub const MISSED: u32 = 1 << 4;
    /// A dependency changed with `Change::Forced`.
    pub const FORCED: u32 = 1 << 5;
    pub const PAUSED: u32 = 1 << 6;
    /// It no longer reacts, and is freed when the flush ends.
    pub const STOPPED: u32 = 1 << 7;
    /// A watcher stops after its next call.
    pub const ONCE: u32 = 1 << 8;
    /// A scope that owns the items of a reactive collection.
    pub const COLLECTION: u32 = 1 << 9;
    /// A scope whose value may be used for what it owns.
    pub const VACANT: u32 = 1 << 10;
    /// The scope of a component, a row or a branch, whose names the code around it cannot see.
    pub const TEMPLATE: u32 = 1 << 11;
    /// The scope of an app.
    pub const APP: u32 = 1 << 12;
    /// Its value may have handles in it.
    pub const HOLDS: u32 = 1 << 13;
    /// Its handle may be in a handler's variable: it was in a collection or in another ref.
    pub const ESCAPED: u32 = 1 << 14;
    /// The sweep in progress has reached it.
    pub const MARKED: u32 = 1 << 15;
    /// It was stopped in an earlier flush, and is still held.
    pub const RETAINED: u32 = 1 << 16;
    /// A slot's argument that belongs to one key of a list.
    pub const KEYED: u32 = 1 << 17;
    /// A binding of a branch that is being replaced. It may be paused as well.
    pub const FROZEN: u32 = 1 << 18;
    pub const STALE: u32 = DIRTY | PENDING;
}

/// Both ends of a doubly linked list.
#[derive(Clone, Copy)]
pub(super) struct Ends {
    pub first: Index,
    pub last: Index,
}

pub(super) const EMPTY: Ends = Ends { first: NONE, last: NONE };

pub(super) struct Node {
    pub generation: u32,
    pub flags: u32,
    pub kind: Kind,
    /// How often an effect has run in its `round`.
    pub runs: u8,
    /// The flush in which an effect last ran, or in which any other node was made.
    pub round: u32,
    /// Links to what it reads, in read order; while it is tracking, `last` is the cursor.
    /// A scope reads nothing, and keeps the nodes it owns here.
    pub deps: Ends,
    pub subs: Ends,
    pub owner: Index,
    pub previous_sibling: Index,
    /// In a free node, the next free one.
    pub next_sibling: Index,
    /// An effect's place in the queue; a scope hands its own to the watchers made in it.
    pub order: u32,
    pub value: Option<Erased>,
    pub run: Option<BoxedCode>,
    #[cfg(debug_assertions)]
    pub created: Caller,
}

/// An edge, on the subscriber's list of dependencies and on the dependency's list of subscribers.
#[derive(Clone, Copy)]
pub(super) struct Link {
    pub dep: Index,
    /// `NONE` in a free link.
    pub sub: Index,
    pub previous_dep: Index,
    /// In a free link, the next free one.
    pub next_dep: Index,
    pub previous_sub: Index,
    pub next_sub: Index,
    /// The run that last read through it.
    pub stamp: u32,
}

/// One shared panic keeps a location for each arena access out of the wasm.
#[cold]
pub(crate) fn broken() -> ! {
    panic!("motet's reactive graph is inconsistent; this is a bug in motet")
}

/// Who is reading and who owns what is made.
#[derive(Clone, Copy)]
pub(super) struct Context {
    pub observer: Index,
    pub stamp: u32,
    /// The innermost computed or effect that is running, tracking or not.
    pub running: Index,
    pub owner: Id,
}

pub(super) struct Graph {
    pub nodes: Arena<Node>,
    pub links: Arena<Link>,
    free_node: Index,
    pub free_link: Index,
    pub live: usize,
    pub context: Context,
    /// Counts runs and orders, so that each is distinct.
    pub clock: u32,
    /// Counts writes, so that a pull can tell whether a getter wrote.
    pub writes: u32,
    /// The forks and descents of the walks in progress: a node, and the link to go on from.
    pub stack: Vec<(Index, Index)>,
    /// The refs whose value is out for an in-place write, and where that write is.
    pub open_writes: Vec<(Index, Caller)>,
    /// This flush's writes, if a debugging hook wants them.
    pub write_log: Option<Vec<(Id, Caller)>>,
    /// Stopped nodes, to be freed when the flush ends.
    pub garbage: Vec<Index>,
    /// Takes back the garbage that is shared. The first `share` sets it.
    pub before_freeing: Option<fn()>,
    pub retention: Retention,
    pub queues: Queues,
}

thread_local! {
    static GRAPH: RefCell<Graph> = const {
        RefCell::new(Graph {
            nodes: Arena::new(),
            links: Arena::new(),
            free_node: NONE,
            free_link: NONE,
            live: 0,
            context: Context { observer: NONE, stamp: 0, running: NONE, owner: Id::NONE },
            clock: 0,
            writes: 0,
            stack: Vec::new(),
            open_writes: Vec::new(),
            write_log: None,
            garbage: Vec::new(),
            before_freeing: None,
            retention: Retention::new(),
            queues: Queues::new(),
        })
    };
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
    with(|graph| graph.live)
}

/// A node's value, untracked, unless it is freed or has one of the flags `unless`.
#[inline(never)]
pub(super) fn value(id: Id, unless: u32) -> Option<Erased> {
    with(|graph| graph.get(id).filter(|node| node.flags & unless == 0)?.value.clone())
}

/// Whether a read now would become a dependency.
pub(super) fn is_tracking() -> bool {
    with(|graph| graph.context.observer != NONE)
}

/// Makes a node in the current scope.
#[cfg_attr(debug_assertions, track_caller)]
pub(super) fn create(kind: Kind, value: Option<Erased>, run: Option<BoxedCode>) -> Id {
    let node = Node {
        generation: 0,
        flags: if run.is_some() { flag::DIRTY } else { 0 },
        kind,
        runs: 0,
        round: 0,
        deps: EMPTY,
        subs: EMPTY,
        owner: NONE,
        previous_sibling: NONE,
        next_sibling: NONE,
        order: 0,
        value,
        run,
        #[cfg(debug_assertions)]
        created: Location::caller(),
    };
    let id = with(|graph| {
        let round = if let Kind::Effect(_) = kind { 0 } else { graph.queues.round };
        let id = graph.insert(Node { round, ..node });
        graph.adopt(id.index, graph.context.owner);
        id
    });
    #[cfg(debug_assertions)]
    let id = Id { created: Location::caller(), ..id };
    id
}

impl Graph {
    #[cfg_attr(target_arch = "wasm32", inline(never))]
    #[cfg_attr(not(target_arch = "wasm32"), inline)]
    pub fn get(&mut self, id: Id) -> Option<&mut Node> {
        self.nodes.get_mut(id.index).filter(|node| node.generation == id.generation)
    }

    /// The node, unless it is stopped or freed.
    #[inline]
    pub fn active(&mut self, id: Id) -> Option<&mut Node> {
        self.get(id).filter(|node| node.flags & flag::STOPPED == 0)
    }

    #[cfg_attr(target_arch = "wasm32", inline(never))]
    #[cfg_attr(not(target_arch = "wasm32"), inline)]
    pub fn id(&self, index: Index) -> Id {
        self.nodes.get(index).map_or(Id::NONE, |node| Id::new(index, node.generation))
    }

    #[inline]
    pub fn tick(&mut self) -> u32 {
        self.clock = self.clock.wrapping_add(1);
        self.clock
    }

    #[inline]
    fn insert(&mut self, node: Node) -> Id {
        self.live += 1;
        let index = self.free_node;
        let Some(slot) = self.nodes.get_mut(index) else {
            return Id::new(self.nodes.push(node), 0);
        };
        self.free_node = slot.next_sibling;
        let generation = slot.generation;
        // A free node holds nothing to drop.
        std::mem::forget(std::mem::replace(slot, Node { generation, ..node }));
        Id::new(index, generation)
    }

    /// Frees a node that no scope lists. The caller drops what it held, outside the borrow.
    #[must_use]
    #[inline(never)]
    pub fn free(&mut self, index: Index) -> (Option<Erased>, Option<BoxedCode>) {
        self.unlink_deps_after(index, NONE);
        while self.nodes[index].subs.first != NONE {
            self.unlink(self.nodes[index].subs.first);
        }
        self.live -= 1;
        let node = &mut self.nodes[index];
        node.generation = node.generation.wrapping_add(1);
        node.kind = Kind::Free;
        node.next_sibling = std::mem::replace(&mut self.free_node, index);
        (node.value.take(), node.run.take())
    }
}
