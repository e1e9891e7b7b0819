//! What a reactive map and a reactive set share: entries in insertion order, tracked by key.

use super::collection_scope;
use crate::reactive::{
    EffectScope, Id, Ref, Snapshot,
    graph::{self, Change, Kind, NO_LINK},
    ownership, ref_,
    retain::lend_handles,
    scheduler::batch,
    value_cell,
};
use std::{
    borrow::Borrow,
    cell::{Cell, RefCell},
    collections::HashMap,
    fmt,
    hash::{BuildHasher, Hash, RandomState},
    iter::FusedIterator,
    marker::PhantomData,
    ops::Range,
    panic::Location,
    rc::Rc,
};

/// What a reactive map's keys and a reactive set's members must be.
pub trait ReactiveKey: Clone + Eq + Hash + 'static {}

impl<K: Clone + Eq + Hash + 'static> ReactiveKey for K {}

#[derive(Clone)]
struct Contents<K, V> {
    /// A removal leaves a gap, so that the others keep their positions.
    entries: Vec<Option<(K, V)>>,
    positions: HashMap<K, usize>,
}

impl<K: ReactiveKey, V: Copy> Contents<K, V> {
    fn get<Q: Hash + Eq + ?Sized>(&self, key: &Q) -> Option<V>
    where
        K: Borrow<Q>,
    {
        self.entries[*self.positions.get(key)?].as_ref().map(|entry| entry.1)
    }

    fn close_gaps(&mut self) {
        self.entries.retain(Option::is_some);
        for (position, (key, _)) in self.entries.iter().flatten().enumerate() {
            if let Some(recorded) = self.positions.get_mut(key) {
                *recorded = position;
            }
        }
    }
}

/// A node for each key that somebody asks about, present or not. Keys go by their hash, as a
/// borrowed key cannot be stored; a collision only wakes a reader for nothing.
#[derive(Default)]
struct KeyNodes {
    hasher: RandomState,
    nodes: RefCell<HashMap<u64, Id>>,
    /// How many nodes there may be before those that nobody reads any more are dropped.
    limit: Cell<usize>,
}

impl KeyNodes {
    fn track(&self, hash: u64, scope: EffectScope) {
        let mut nodes = self.nodes.borrow_mut();
        if nodes.len() > self.limit.get() {
            let is_unread = |_: &u64, node: &mut Id| {
                graph::with(|graph| graph.get(*node).is_none_or(|node| node.subs.first == NO_LINK))
            };
            ownership::stop_all(nodes.extract_if(is_unread).map(|(_, node)| node).collect());
            self.limit.set(nodes.len() * 2 + 16);
        }
        let create = || scope.run(|| graph::create(Kind::Source, None, None));
        value_cell::track(*nodes.entry(hash).or_insert_with(create));
    }

    fn trigger(&self, hash: u64) {
        let node = self.nodes.borrow().get(&hash).copied();
        if let Some(node) = node {
            value_cell::trigger(node, Change::Value, Location::caller());
        }
    }
}

pub(super) struct KeyedEntries<K, V> {
    /// A ref to the `Contents`, read by whoever iterates or counts.
    pub id: Id,
    pub scope: EffectScope,
    entries: PhantomData<*mut (K, V)>,
}

impl<K, V> Clone for KeyedEntries<K, V> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<K, V> Copy for KeyedEntries<K, V> {}

impl<K, V> KeyedEntries<K, V> {
    pub fn of(id: Id, scope: EffectScope) -> Self {
        Self { id, scope, entries: PhantomData }
    }
}

impl<K: ReactiveKey, V: Copy + 'static> KeyedEntries<K, V> {
    #[cfg_attr(debug_assertions, track_caller)]
    pub fn new() -> Self {
        let scope = collection_scope();
        scope.attach(Rc::new(KeyNodes::default()));
        let _outer = scope.enter();
        Self::of(
            ref_(Contents::<K, V> { entries: Vec::new(), positions: HashMap::new() }).id,
            scope,
        )
    }

    fn contents(self) -> Ref<Contents<K, V>> {
        Ref::of(self.id)
    }

    pub fn is_live(self) -> bool {
        value_cell::is_live(self.id)
    }

    #[track_caller]
    pub fn len(self) -> usize {
        self.contents().with(|contents| contents.positions.len())
    }

    #[track_caller]
    pub fn iter(self) -> Entries<K, V> {
        lend_handles();
        let contents = self.contents().snapshot();
        Entries { range: 0..contents.entries.len(), left: contents.positions.len(), contents }
    }

    /// The value under `key`, untracked.
    #[track_caller]
    pub fn peek<Q: Hash + Eq + ?Sized>(self, key: &Q) -> Option<V>
    where
        K: Borrow<Q>,
    {
        lend_handles();
        let _outer = self.scope.enter();
        self.contents().with(|contents| contents.get(key))
    }

    /// The value under `key`. The reader hears when the key comes or goes.
    #[track_caller]
    pub fn get<Q: Hash + Eq + ?Sized>(self, key: &Q) -> Option<V>
    where
        K: Borrow<Q>,
    {
        let value = self.peek(key);
        if graph::is_tracking()
            && let Some(keys) = self.scope.attached::<KeyNodes>()
        {
            keys.track(keys.hasher.hash_one(key), self.scope);
        }
        value
    }

    fn trigger(self, key: &(impl Hash + ?Sized)) {
        if let Some(keys) = self.scope.attached::<KeyNodes>() {
            keys.trigger(keys.hasher.hash_one(key));
        }
    }

    /// Adds an entry whose key is new.
    pub fn add(self, key: K, value: V) {
        batch(|| {
            self.trigger(&key);
            self.contents().update(|contents| {
                contents.positions.insert(key.clone(), contents.entries.len());
                contents.entries.push(Some((key, value)));
            });
        });
    }

    pub fn remove<Q: Hash + Eq + ?Sized>(self, key: &Q) -> Option<V>
    where
        K: Borrow<Q>,
    {
        let value = self.is_live().then(|| self.peek(key))??;
        batch(|| {
            self.trigger(key);
            self.contents().update(|contents| {
                if let Some(position) = contents.positions.remove(key) {
                    contents.entries[position] = None;
                }
                if contents.entries.len() > contents.positions.len() * 2 {
                    contents.close_gaps();
                }
            });
        });
        Some(value)
    }

    /// Removes the entries for which `keep` is false, and gives their values.
    pub fn retain(self, mut keep: impl FnMut(&K, &V) -> bool) -> Vec<V> {
        if !self.is_live() {
            return Vec::new();
        }
        let unwanted: Vec<_> = self.iter().filter(|(key, value)| !keep(key, value)).collect();
        batch(|| unwanted.iter().filter_map(|(key, _)| self.remove(key)).collect())
    }

    /// Removes all entries, tracking nothing, and gives their values.
    pub fn clear(self) -> Vec<V> {
        crate::reactive::untracked(|| self.retain(|_, _| false))
    }
}

/// Iterates, in insertion order, over what a [`ReactiveMap`](super::ReactiveMap) held when the
/// iteration began: a clone of each key, with its value's handle.
#[derive(Clone)]
#[must_use = "an iterator does nothing until it is advanced"]
pub struct Entries<K, V> {
    contents: Snapshot<Contents<K, V>>,
    range: Range<usize>,
    left: usize,
}

impl<K: Clone, V: Copy> Iterator for Entries<K, V> {
    type Item = (K, V);

    fn next(&mut self) -> Option<(K, V)> {
        let entry = self.range.find_map(|position| self.contents.entries[position].clone())?;
        self.left -= 1;
        Some(entry)
    }

    fn size_hint(&self) -> (usize, Option<usize>) {
        (self.left, Some(self.left))
    }
}

impl<K: Clone, V: Copy> DoubleEndedIterator for Entries<K, V> {
    fn next_back(&mut self) -> Option<(K, V)> {
        let mut positions = self.range.by_ref().rev();
        let entry = positions.find_map(|position| self.contents.entries[position].clone())?;
        self.left -= 1;
        Some(entry)
    }
}

impl<K: Clone, V: Copy> ExactSizeIterator for Entries<K, V> {}

impl<K: Clone, V: Copy> FusedIterator for Entries<K, V> {}

impl<K, V> fmt::Debug for Entries<K, V> {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.debug_struct("Entries").field("left", &self.left).finish_non_exhaustive()
    }
}
