//! A map whose values are handles.

use super::{
    GetRefs, Parts, Reactive, Refs, SetRefs, dispose,
    keyed_entries::{Entries, KeyedEntries, ReactiveKey},
};
use crate::reactive::{
    EffectScope, Id, Traversal, Traverse, WatchSource, handle_traits, scheduler::batch, untracked,
};
use std::{
    borrow::Borrow,
    collections::{BTreeMap, HashMap},
    fmt,
    hash::Hash,
    marker::PhantomData,
};

/// What [`reactive`](super::reactive) makes of a `HashMap` or a `BTreeMap`, which `P` names: a
/// `Copy` handle to a map from plain keys to handles, in insertion order.
///
/// Each key, present or not, is tracked apart, and so is the list of keys. None of them hears of a
/// write to a value. It owns its values: one that leaves is disposed, unless a handler, a prop or
/// a ref still holds it.
///
/// ```
/// # use motet::prelude::*;
/// let stock = ReactiveMap::from([("pears", 1), ("apples", 2)]);
/// stock.insert("figs", 3);
/// stock.get("pears").unwrap().set(0);
/// assert_eq!(format!("{stock:?}"), r#"{"pears": 0, "apples": 2, "figs": 3}"#);
/// ```
pub struct ReactiveMap<K, V, P = HashMap<K, V>> {
    id: Id,
    scope: EffectScope,
    entries: PhantomData<*mut (K, V, P)>,
}

handle_traits!(ReactiveMap<K, V, P>);

impl<K: ReactiveKey, V: Reactive> ReactiveMap<K, V> {
    /// An empty map.
    #[cfg_attr(debug_assertions, track_caller)]
    pub fn new() -> Self {
        Self::default()
    }
}

impl<K: ReactiveKey, V: Reactive, P> ReactiveMap<K, V, P> {
    fn table(self) -> KeyedEntries<K, V::Refs> {
        KeyedEntries::of(self.id, self.scope)
    }

    /// The number of entries.
    #[track_caller]
    pub fn len(self) -> usize {
        self.table().len()
    }

    /// Whether it has no entries.
    #[track_caller]
    pub fn is_empty(self) -> bool {
        self.len() == 0
    }

    /// The value under `key`. Only that key's coming or going wakes the reader.
    #[track_caller]
    pub fn get<Q: Hash + Eq + ?Sized>(self, key: &Q) -> Option<V::Refs>
    where
        K: Borrow<Q>,
    {
        self.table().get(key)
    }

    /// Whether there is a value under `key`.
    #[track_caller]
    pub fn contains_key<Q: Hash + Eq + ?Sized>(self, key: &Q) -> bool
    where
        K: Borrow<Q>,
    {
        self.get(key).is_some()
    }

    /// The entries as they are now; the map may be edited meanwhile.
    #[track_caller]
    pub fn iter(self) -> Entries<K, V::Refs> {
        self.table().iter()
    }

    /// Clones of the keys.
    #[track_caller]
    pub fn keys(self) -> impl DoubleEndedIterator<Item = K> + ExactSizeIterator + Clone {
        self.iter().map(|(key, _)| key)
    }

    /// The handles of the values.
    #[track_caller]
    pub fn values(self) -> impl DoubleEndedIterator<Item = V::Refs> + ExactSizeIterator + Clone {
        self.iter().map(|(_, value)| value)
    }

    /// A plain copy of the map. Every value is tracked.
    #[track_caller]
    pub fn to_plain(self) -> P
    where
        V::Refs: GetRefs,
        P: FromIterator<(K, V)>,
    {
        self.iter().map(|(key, value)| (key, value.get_parts())).collect()
    }

    /// Adds an entry at the end. If the key is present, it [sets](Refs::set) that value instead.
    pub fn insert(self, key: K, value: V)
    where
        V::Refs: SetRefs,
    {
        self.put(key, value, Refs::set);
    }

    fn put(self, key: K, value: V, overwrite: fn(V::Refs, V)) {
        match self.table().is_live().then(|| self.table().peek(&key)) {
            Some(Some(present)) => overwrite(present, value),
            Some(None) => _ = self.add(key, value),
            None => {}
        }
    }

    fn add(self, key: K, value: V) -> V::Refs {
        let value = self.scope.run(|| V::Refs::from_plain(value));
        self.table().add(key, value);
        value
    }

    /// The value under `key`, which `make` gives if there is none.
    #[doc(alias = "entry")]
    #[track_caller]
    pub fn get_or_insert_with(self, key: K, make: impl FnOnce() -> V) -> V::Refs {
        if let Some(present) = self.get(&key) {
            return present;
        }
        let value = make();
        // `make` may have added the key itself.
        self.table().peek(&key).unwrap_or_else(|| self.add(key, value))
    }

    /// [Inserts](Self::insert) each entry, as one change.
    pub fn extend(self, entries: impl IntoIterator<Item = (K, V)>)
    where
        V::Refs: SetRefs,
    {
        batch(|| entries.into_iter().for_each(|(key, value)| self.insert(key, value)));
    }

    /// Takes out the value under `key`, as a plain value.
    pub fn remove<Q: Hash + Eq + ?Sized>(self, key: &Q) -> Option<V>
    where
        K: Borrow<Q>,
        V::Refs: GetRefs,
    {
        let value = self.table().remove(key)?;
        dispose(&[value]);
        Some(untracked(|| value.get_parts()))
    }

    /// Disposes the entries for which `keep` is false.
    pub fn retain(self, keep: impl FnMut(&K, &V::Refs) -> bool) {
        dispose(&self.table().retain(keep));
    }

    /// Disposes all entries.
    pub fn clear(self) {
        dispose(&self.table().clear());
    }

    pub(in crate::reactive) fn fill(self, entries: impl IntoIterator<Item = (K, V)>) -> Self {
        entries.into_iter().for_each(|(key, value)| self.put(key, value, Refs::replace));
        self
    }
}

impl<K: ReactiveKey, V: Reactive> Reactive for HashMap<K, V> {
    type Refs = ReactiveMap<K, V>;
}

impl<K: ReactiveKey + Ord, V: Reactive> Reactive for BTreeMap<K, V> {
    type Refs = ReactiveMap<K, V, Self>;
}

impl<K: ReactiveKey, V: Reactive, P: IntoIterator<Item = (K, V)> + 'static> Refs
    for ReactiveMap<K, V, P>
{
    type Plain = P;
    crate::__read_only_object!();

    #[cfg_attr(debug_assertions, track_caller)]
    fn from_plain(plain: P) -> Self {
        Self::default().fill(plain)
    }

    fn replace_parts(self, plain: P) {
        self.clear();
        self.fill(plain);
    }

    fn list_parts(self, parts: &mut Parts) {
        parts.0.push(self.scope.id);
    }

    fn track_as_part(self, traversal: &mut Traversal) {
        self.traverse(traversal);
    }
}

impl<K: ReactiveKey, V: Reactive<Refs: GetRefs>, P> GetRefs for ReactiveMap<K, V, P>
where
    P: IntoIterator<Item = (K, V)> + FromIterator<(K, V)> + 'static,
{
    fn get_parts(self) -> P {
        self.to_plain()
    }
}

impl<K: ReactiveKey, V: Reactive, P> SetRefs for ReactiveMap<K, V, P>
where
    P: IntoIterator<Item = (K, V)> + 'static,
{
    fn set_parts(self, plain: P) {
        self.replace_parts(plain);
    }
}

impl<K: ReactiveKey, V: Reactive, P> Traverse for ReactiveMap<K, V, P> {
    fn traverse(&self, traversal: &mut Traversal) {
        if self.table().is_live() {
            traversal.descend(|inside| self.values().for_each(|value| value.track_as_part(inside)));
        }
    }
}

#[diagnostic::do_not_recommend]
impl<K: ReactiveKey, V: Reactive, P: 'static> WatchSource for ReactiveMap<K, V, P> {
    crate::__watch_deeply!();
}

impl<K: ReactiveKey, V: Reactive, P> Default for ReactiveMap<K, V, P> {
    #[cfg_attr(debug_assertions, track_caller)]
    fn default() -> Self {
        let KeyedEntries { id, scope, .. } = KeyedEntries::<K, V::Refs>::new();
        Self { id, scope, entries: PhantomData }
    }
}

impl<K: ReactiveKey, V: Reactive> FromIterator<(K, V)> for ReactiveMap<K, V> {
    fn from_iter<I: IntoIterator<Item = (K, V)>>(entries: I) -> Self {
        Self::new().fill(entries)
    }
}

impl<K: ReactiveKey, V: Reactive, const N: usize> From<[(K, V); N]> for ReactiveMap<K, V> {
    #[cfg_attr(debug_assertions, track_caller)]
    fn from(entries: [(K, V); N]) -> Self {
        Self::new().fill(entries)
    }
}

impl<K: ReactiveKey + fmt::Debug, V: Reactive<Refs: fmt::Debug>, P> fmt::Debug
    for ReactiveMap<K, V, P>
{
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.table().is_live() {
            true => formatter.debug_map().entries(self.iter()).finish(),
            false => formatter.write_str("<disposed>"),
        }
    }
}

impl<K: ReactiveKey, V: Reactive, P> IntoIterator for ReactiveMap<K, V, P> {
    type Item = (K, V::Refs);
    type IntoIter = Entries<K, V::Refs>;

    #[track_caller]
    fn into_iter(self) -> Self::IntoIter {
        self.iter()
    }
}

impl<K: ReactiveKey, V: Reactive, P> IntoIterator for &ReactiveMap<K, V, P> {
    type Item = (K, V::Refs);
    type IntoIter = Entries<K, V::Refs>;

    #[track_caller]
    fn into_iter(self) -> Self::IntoIter {
        self.iter()
    }
}
