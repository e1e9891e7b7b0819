//! `map[key]` in a template. As in JavaScript, a write makes the entry that it needs.

use super::{
    read_path::Probe,
    write_path::{Assign, Cursor, Handle, InRef, Part, WritablePlace},
};
use crate::reactive::{Reactive, ReactiveKey, ReactiveMap, Ref};
use std::{
    borrow::Borrow,
    cell::OnceCell,
    collections::{BTreeMap, HashMap},
    hash::{BuildHasher, Hash},
    ops::{Deref, DerefMut, Index},
};

/// A map whose entries can be written through the guard `G`.
pub trait WritableMap<G> {
    type Key;
    type Entry;

    fn entry_of(map: G, key: Self::Key) -> Self::Entry;
}

/// A key, or what lends one. `How` keeps the two impls apart.
pub trait MapKey<K, How> {
    fn into_key(self) -> K;
}

impl<K> MapKey<K, ()> for K {
    fn into_key(self) -> K {
        self
    }
}

impl<Q: ToOwned + ?Sized> MapKey<Q::Owned, &()> for &Q {
    fn into_key(self) -> Q::Owned {
        self.to_owned()
    }
}

pub struct MapCursor<G>(G);

impl<G: Deref<Target: WritableMap<G>>> Cursor<G> {
    pub fn keyed(self) -> MapCursor<G> {
        MapCursor(self.0)
    }
}

impl<M: WritableMap<G> + ?Sized, G: Deref<Target = M>> MapCursor<G> {
    pub fn item<How>(self, key: impl MapKey<M::Key, How>) -> Cursor<M::Entry> {
        Cursor(M::entry_of(self.0, key.into_key()))
    }
}

/// An entry of one of std's maps. While it is absent, it reads as the default.
pub struct EntryOf<G: Deref, K, V> {
    map: G,
    key: K,
    absent: OnceCell<V>,
    read: for<'a> fn(&'a G::Target, &K) -> Option<&'a V>,
    write: fn(&mut G::Target, K) -> &mut V,
}

macro_rules! std_map {
    ($map:ty, $($generics:tt)*) => {
        impl<G: DerefMut<Target = Self>, V: Default, $($generics)*> WritableMap<G> for $map {
            type Key = K;
            type Entry = EntryOf<G, K, V>;

            fn entry_of(map: G, key: K) -> Self::Entry {
                let write: fn(&mut Self, K) -> &mut V = |map, key| map.entry(key).or_default();
                EntryOf { map, key, absent: OnceCell::new(), read: |map, key| map.get(key), write }
            }
        }
    };
}

std_map!(HashMap<K, V, S>, K: Hash + Eq + Clone, S: BuildHasher);
std_map!(BTreeMap<K, V>, K: Ord + Clone);

impl<G: Deref, K, V: Default> Deref for EntryOf<G, K, V> {
    type Target = V;

    fn deref(&self) -> &V {
        (self.read)(&self.map, &self.key).unwrap_or_else(|| self.absent.get_or_init(V::default))
    }
}

impl<G: DerefMut, K: Clone, V: Default> DerefMut for EntryOf<G, K, V> {
    fn deref_mut(&mut self) -> &mut V {
        (self.write)(&mut self.map, self.key.clone())
    }
}

#[diagnostic::do_not_recommend]
impl<G: DerefMut, K: Clone, V: Default> Assign for EntryOf<G, K, V> {
    fn assign(mut self, value: V) {
        *self = value;
    }
}

#[diagnostic::do_not_recommend]
impl<G: WritablePlace, K, V: Default> WritablePlace for EntryOf<G, K, V> {}
impl<G: Deref, K, V: Default> Part for EntryOf<G, K, V> {}

impl<G: InRef + Deref, K, V> InRef for EntryOf<G, K, V> {
    type Value = G::Value;

    fn holder(&self) -> Ref<G::Value> {
        self.map.holder()
    }
}

impl<G: Deref<Target = Self>, K: ReactiveKey, V: Reactive + Default, P> WritableMap<G>
    for ReactiveMap<K, V, P>
{
    type Key = K;
    type Entry = Handle<V::Refs>;

    fn entry_of(map: G, key: K) -> Self::Entry {
        Handle(map.get_or_insert_with(key, V::default))
    }
}

/// Lets `[]` read one handle of a `ReactiveMap`.
pub struct MapIndexer<K, V: Reactive, P>(ReactiveMap<K, V, P>, OnceCell<V::Refs>);

impl<K: ReactiveKey, V: Reactive, P> Probe<'_, ReactiveMap<K, V, P>> {
    pub fn indexed(self) -> MapIndexer<K, V, P> {
        MapIndexer(*self.0, OnceCell::new())
    }
}

impl<K: ReactiveKey + Borrow<Q>, Q: Hash + Eq + ?Sized, V: Reactive, P> Index<&Q>
    for MapIndexer<K, V, P>
{
    type Output = V::Refs;

    #[track_caller]
    fn index(&self, key: &Q) -> &V::Refs {
        let value = self.0.get(key).expect("no entry found for key");
        self.1.get_or_init(|| value)
    }
}
