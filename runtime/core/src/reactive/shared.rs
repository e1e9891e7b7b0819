//! Counted handles, which keep a ref working after its owner has gone.
//!
//! Just before stopped nodes are freed, each share moves those that it needs into a scope of its
//! own. That scope stops with the share's last clone, and the other shares get their turn.

use super::thread_state::{RESCUE_SHARED, SHARES};
use super::{
    access::Snapshot,
    graph::{self, Graph, Id, Kind, NO_NODE, NodeKey, flag},
    refs::{ReadRef, Ref},
    scope::{EffectScope, detached_scope},
    source::Source,
    traverse::{Traversal, Traverse},
    watch_source::WatchSource,
};
use std::{
    cell::{OnceCell, RefCell},
    collections::BTreeSet,
    fmt,
    ops::Deref,
    rc::{Rc, Weak},
};

/// A counted handle to a [`Ref`] or a [`ReadRef`], which works for as long as a clone of it exists.
/// It has `.value`, and derefs to the ref.
///
/// A computed's getter may read any ref that it can name, so a shared computed keeps all the refs
/// and computeds that are disposed together with it, or with a scope above it. If one of those
/// holds the `Shared`, they keep each other for good, as with an `Rc` cycle.
///
/// ```
/// # use motet::prelude::*;
/// let scope = effect_scope();
/// let count: Shared<Ref<i32>> = scope.run(|| ref_(1).share());
/// scope.stop();
/// motet::testing::flush();
/// count.set(2);
/// assert_eq!(count.get(), 2);
/// ```
#[derive(Clone)]
pub struct Shared<R> {
    handle: R,
    _share: Rc<Share>,
}

pub(super) struct Share {
    node: Id,
    /// The scopes whose refs its getter may name. A plain ref has no getter, and lists none.
    sources: RefCell<Vec<EffectScope>>,
    keeper: OnceCell<EffectScope>,
}

impl Share {
    fn new(node: Id) -> Rc<Self> {
        RESCUE_SHARED.set(Some(rescue_all));
        let has_getter =
            graph::with(|graph| graph.get(node).is_some_and(|node| node.kind != Kind::Source));
        let owner = Some(EffectScope::owner_of(node))
            .filter(|&owner| has_getter && owner != EffectScope::NONE);
        let sources = std::iter::successors(owner, |scope| scope.parent()).collect();
        let share = Rc::new(Self { node, sources: RefCell::new(sources), keeper: OnceCell::new() });
        SHARES.with_borrow_mut(|shares| {
            if shares.len() == shares.capacity() {
                shares.retain(|share| share.strong_count() > 0);
                shares.reserve(shares.len());
            }
            shares.push(Rc::downgrade(&share));
        });
        share
    }

    fn keeper(&self) -> EffectScope {
        *self.keeper.get_or_init(detached_scope)
    }

    /// Whether its getter may read something that is about to be freed.
    fn needs_batch(&self) -> bool {
        let mut sources = self.sources.borrow_mut();
        let before = sources.len();
        sources.retain(|scope| scope.is_active());
        sources.len() < before
            || graph::with(|graph| graph.get(self.node).is_some() && graph.loses_input(self.node))
    }
}

impl Drop for Share {
    fn drop(&mut self) {
        if let Some(keeper) = self.keeper.get() {
            keeper.stop();
        }
    }
}

fn rescue_all() {
    let shares: Vec<_> = SHARES.with_borrow_mut(|shares| {
        shares.retain(|share| share.strong_count() > 0);
        shares.iter().filter_map(Weak::upgrade).collect()
    });
    let needy: Vec<_> = shares.iter().filter(|share| share.needs_batch()).collect();
    if let Some(keeper) = needy.first().map(|share| share.keeper()) {
        graph::with(|graph| graph.revive_batch(keeper.id));
        for share in needy {
            let mut sources = share.sources.borrow_mut();
            if !sources.contains(&keeper) {
                sources.push(keeper);
            }
        }
    }
    for share in &shares {
        if graph::with(|graph| {
            graph.get(share.node).is_some() && graph.active(share.node).is_none()
        }) {
            let keeper = share.keeper();
            graph::with(|graph| graph.revive(share.node.key, keeper.id));
        }
    }
    graph::with(|Graph { garbage, nodes, .. }| {
        garbage.retain(|&key| nodes[key].flags & flag::STOPPED != 0);
    });
}

impl Graph {
    fn has(&self, key: NodeKey, flags: u32) -> bool {
        key != NO_NODE && self.nodes[key].flags & flags == flags
    }

    /// Whether it is stopped because its owner is, and not because a collection let go of it.
    fn is_orphan(&self, key: NodeKey) -> bool {
        let mut owner = self.nodes[key].owner;
        while self.has(owner, flag::COLLECTION | flag::STOPPED) {
            owner = self.nodes[owner].owner;
        }
        self.has(key, flag::STOPPED) && !self.has(owner, flag::COLLECTION)
    }

    /// Whether a node with a getter, or anything that it read, is an orphan.
    fn loses_input(&self, node: Id) -> bool {
        if self.nodes[node.key].kind == Kind::Source {
            return false;
        }
        let (mut open, mut seen) = (vec![node.key], BTreeSet::new());
        while let Some(key) = open.pop() {
            if self.is_orphan(key) {
                return true;
            }
            open.extend(self.deps(key).filter(|&dep| seen.insert(dep)));
        }
        false
    }

    /// Gives `keeper` the stopped refs, computeds and collections. Watchers and kept values stay
    /// stopped: they are what most often holds the `Shared` itself.
    fn revive_batch(&mut self, keeper: Id) {
        let is_state = |&key: &NodeKey| {
            matches!(self.nodes[key].kind, Kind::Source | Kind::Computed | Kind::Custom)
                || self.has(key, flag::COLLECTION)
        };
        let state: Vec<_> = self
            .garbage
            .iter()
            .copied()
            .filter(is_state)
            .filter(|&at| self.is_orphan(at))
            .collect();
        // A collection must be active again before it can take its items back.
        for &key in &state {
            self.nodes[key].flags &= !flag::STOPPED;
        }
        for key in state {
            let owner = self.nodes[key].owner;
            let is_item = self.has(owner, flag::COLLECTION);
            self.revive(key, if is_item { Id::of(owner) } else { keeper });
        }
    }

    fn revive(&mut self, key: NodeKey, owner: Id) {
        let node = &mut self.nodes[key];
        node.flags = node.flags & !(flag::STOPPED | flag::RETAINED) | flag::ESCAPED;
        node.next_sibling = NO_NODE;
        self.adopt(key, owner);
    }
}

macro_rules! shareable {
    ($($handle:ident),*) => {$(
        impl<T> $handle<T> {
            /// A counted handle that keeps this ref working after its owner has gone.
            #[must_use]
            pub fn share(self) -> Shared<Self> {
                Shared { handle: self, _share: Share::new(self.id) }
            }
        }

        impl<T: PartialEq + 'static> WatchSource for Shared<$handle<T>> {
            type Value = T;
            type Reading = Snapshot<T>;
            const IS_SNAPSHOT: bool = true;

            fn read(&mut self) -> Snapshot<T> {
                self.handle.read()
            }

            fn differs(new: &T, old: &T, forced: bool) -> bool {
                $handle::differs(new, old, forced)
            }
        }
    )*};
}

shareable!(Ref, ReadRef);

impl<R> Deref for Shared<R> {
    type Target = R;

    fn deref(&self) -> &R {
        &self.handle
    }
}

impl<R: Source> Source for Shared<R> {
    type Value = R::Value;
    type Access = R::Access;

    fn read_ref(&self) -> ReadRef<R::Value> {
        self.handle.read_ref()
    }

    fn access(&self) -> R::Access {
        self.handle.access()
    }
}

impl<R: Traverse> Traverse for Shared<R> {
    fn traverse(&self, traversal: &mut Traversal) {
        self.handle.traverse(traversal);
    }
}

/// Two handles are equal if they share the same ref.
impl<R: PartialEq> PartialEq for Shared<R> {
    fn eq(&self, other: &Self) -> bool {
        self.handle == other.handle
    }
}

impl<R: Eq> Eq for Shared<R> {}

impl<R: fmt::Display> fmt::Display for Shared<R> {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.handle.fmt(formatter)
    }
}

impl<R: fmt::Debug> fmt::Debug for Shared<R> {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.handle.fmt(formatter)
    }
}
