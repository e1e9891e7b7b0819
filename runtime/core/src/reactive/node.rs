//! The nodes of the graph, and the slot map that they live in.

use slotmap::{Key, KeyData, SlotMap, new_key_type};
use std::{any::Any, ops, panic::Location, rc::Rc};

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

new_key_type! {
    /// A node's name, which goes stale when the node is freed.
    pub(super) struct NodeKey;
}

/// The null key, which [`Key::null`] cannot give as a constant.
pub(super) const NO_NODE: NodeKey = NodeKey(KeyData::from_ffi(u64::MAX));

/// A position in the graph's vector of links.
pub(super) type LinkIndex = u32;
pub(super) const NO_LINK: LinkIndex = LinkIndex::MAX;

/// What a handle holds: in a release build, only the key.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Id {
    pub(super) key: NodeKey,
    /// The handle carries it, as a panic needs it when the node is gone.
    #[cfg(debug_assertions)]
    pub(super) created: Caller,
}

impl Id {
    pub(super) const NONE: Self = Self::of(NO_NODE);

    pub(super) const fn of(key: NodeKey) -> Self {
        Self {
            key,
            #[cfg(debug_assertions)]
            created: Location::caller(),
        }
    }

    /// For where only numbers can go: another thread, or JavaScript.
    pub(super) fn to_bits(self) -> u64 {
        self.key.data().as_ffi()
    }

    pub(super) const fn from_bits(bits: u64) -> Self {
        Self::of(NodeKey(KeyData::from_ffi(bits)))
    }
}

impl PartialEq for Id {
    fn eq(&self, other: &Self) -> bool {
        self.key == other.key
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
    /// A scope that its user has paused, or a binding in one.
    pub const SUSPENDED: u32 = 1 << 19;
    /// A `let mut` that closures share, whose writes wake nobody.
    pub const SILENT: u32 = 1 << 20;
    /// A watcher whose old value is a snapshot of a ref.
    pub const KEEPS_SNAPSHOT: u32 = 1 << 21;
    pub const STALE: u32 = DIRTY | PENDING;
}

/// Both ends of a doubly linked list of links.
#[derive(Clone, Copy)]
pub(super) struct Ends {
    pub first: LinkIndex,
    pub last: LinkIndex,
}

pub(super) const EMPTY: Ends = Ends { first: NO_LINK, last: NO_LINK };

pub(super) struct Node {
    pub flags: u32,
    pub kind: Kind,
    /// How often an effect has run in its `round`.
    pub runs: u8,
    /// The flush in which an effect last ran, or in which any other node was made.
    pub round: u32,
    /// Links to what it reads, in read order; while it is tracking, `last` is the cursor.
    pub deps: Ends,
    pub subs: Ends,
    pub owner: NodeKey,
    /// The oldest node that a scope owns.
    pub first_child: NodeKey,
    /// In a first child, the last one.
    pub previous_sibling: NodeKey,
    pub next_sibling: NodeKey,
    /// An effect's place in the queue; a scope hands its own to the watchers made in it.
    pub order: u32,
    pub value: Option<Erased>,
    pub run: Option<BoxedCode>,
    #[cfg(debug_assertions)]
    pub created: Caller,
}

/// One shared panic keeps a location for each lookup out of the wasm.
#[cold]
pub(crate) fn broken() -> ! {
    panic!("motet's reactive graph is inconsistent; this is a bug in motet")
}

/// The map is made on first use, so that the thread's graph starts as a constant and no access to
/// it has to test for that. In wasm each lookup is a call, which is far smaller than its code.
pub(super) struct Nodes(Option<SlotMap<NodeKey, Node>>);

impl Nodes {
    pub const fn new() -> Self {
        Self(None)
    }

    #[inline]
    pub fn slots(&mut self) -> &mut SlotMap<NodeKey, Node> {
        self.0.get_or_insert_with(SlotMap::with_key)
    }

    #[cfg_attr(target_arch = "wasm32", inline(never))]
    #[cfg_attr(not(target_arch = "wasm32"), inline)]
    pub fn get(&self, key: NodeKey) -> Option<&Node> {
        self.0.as_ref()?.get(key)
    }

    #[cfg_attr(target_arch = "wasm32", inline(never))]
    #[cfg_attr(not(target_arch = "wasm32"), inline)]
    pub fn get_mut(&mut self, key: NodeKey) -> Option<&mut Node> {
        self.0.as_mut()?.get_mut(key)
    }
}

impl ops::Index<NodeKey> for Nodes {
    type Output = Node;

    #[cfg_attr(target_arch = "wasm32", inline(never))]
    #[cfg_attr(not(target_arch = "wasm32"), inline)]
    fn index(&self, key: NodeKey) -> &Node {
        self.0.as_ref().and_then(|slots| slots.get(key)).unwrap_or_else(|| broken())
    }
}

impl ops::IndexMut<NodeKey> for Nodes {
    #[cfg_attr(target_arch = "wasm32", inline(never))]
    #[cfg_attr(not(target_arch = "wasm32"), inline)]
    fn index_mut(&mut self, key: NodeKey) -> &mut Node {
        self.0.as_mut().and_then(|slots| slots.get_mut(key)).unwrap_or_else(|| broken())
    }
}
