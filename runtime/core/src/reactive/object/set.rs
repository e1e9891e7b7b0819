//! A set whose members are tracked one by one.

use super::{
    GetRefs, Parts, Reactive, Refs, SetRefs,
    keyed_entries::{Entries, KeyedEntries, ReactiveKey},
};
use crate::reactive::{
    EffectScope, Id, Traversal, Traverse, WatchSource, handle_traits, scheduler::batch, untracked,
};
use std::{
    borrow::Borrow,
    collections::{BTreeSet, HashSet},
    fmt,
    hash::Hash,
    iter::FusedIterator,
    marker::PhantomData,
};

/// What [`reactive`](super::reactive) makes of a `HashSet` or a `BTreeSet`, which `P` names: a
/// `Copy` handle to a set of plain values, in insertion order.
///
/// Whoever asks about one value hears only of that value.
///
/// ```
/// # use motet::prelude::*;
/// let selected = ReactiveSet::from([7]);
/// let third_is_selected = computed(move || selected.contains(&3));
/// selected.insert(3);
/// assert!(third_is_selected.get());
/// ```
pub struct ReactiveSet<K, P = HashSet<K>> {
    id: Id,
    scope: EffectScope,
    members: PhantomData<*mut (K, P)>,
}

handle_traits!(ReactiveSet<K, P>);

impl<K: ReactiveKey> ReactiveSet<K> {
    /// An empty set.
    #[cfg_attr(debug_assertions, track_caller)]
    pub fn new() -> Self {
        Self::default()
    }
}

impl<K: ReactiveKey, P> ReactiveSet<K, P> {
    fn table(self) -> KeyedEntries<K, ()> {
        KeyedEntries::of(self.id, self.scope)
    }

    /// The number of members.
    #[track_caller]
    pub fn len(self) -> usize {
        self.table().len()
    }

    /// Whether it has no members.
    #[track_caller]
    pub fn is_empty(self) -> bool {
        self.len() == 0
    }

    /// Whether `value` is a member. Only its coming or going wakes the reader.
    #[track_caller]
    pub fn contains<Q: Hash + Eq + ?Sized>(self, value: &Q) -> bool
    where
        K: Borrow<Q>,
    {
        self.table().get(value).is_some()
    }

    /// Clones of the members as they are now; the set may be edited meanwhile.
    #[track_caller]
    pub fn iter(self) -> Members<K> {
        Members(self.table().iter())
    }

    /// Adds `value` at the end, and tells whether it is new.
    pub fn insert(self, value: K) -> bool {
        let is_new = self.table().is_live() && self.table().peek(&value).is_none();
        if is_new {
            self.table().add(value, ());
        }
        is_new
    }

    /// [Inserts](Self::insert) each value, as one change.
    pub fn extend(self, values: impl IntoIterator<Item = K>) {
        batch(|| values.into_iter().for_each(|value| _ = self.insert(value)));
    }

    /// Removes `value`, and tells whether it was a member.
    pub fn remove<Q: Hash + Eq + ?Sized>(self, value: &Q) -> bool
    where
        K: Borrow<Q>,
    {
        self.table().remove(value).is_some()
    }

    /// Removes the members for which `keep` is false.
    pub fn retain(self, mut keep: impl FnMut(&K) -> bool) {
        self.table().retain(|member, ()| keep(member));
    }

    /// Removes all members.
    pub fn clear(self) {
        self.table().clear();
    }
}

impl<K: ReactiveKey> Reactive for HashSet<K> {
    type Refs = ReactiveSet<K>;
}

impl<K: ReactiveKey + Ord> Reactive for BTreeSet<K> {
    type Refs = ReactiveSet<K, Self>;
}

impl<K: ReactiveKey, P: IntoIterator<Item = K> + 'static> Refs for ReactiveSet<K, P> {
    type Plain = P;
    crate::__read_only_object!();

    #[cfg_attr(debug_assertions, track_caller)]
    fn from_plain(plain: P) -> Self {
        let set = Self::default();
        set.extend(plain);
        set
    }

    fn replace_parts(self, plain: P) {
        self.clear();
        self.extend(plain);
    }

    fn list_parts(self, parts: &mut Parts) {
        parts.0.push(self.scope.id);
    }

    fn track_as_part(self, traversal: &mut Traversal) {
        self.traverse(traversal);
    }
}

impl<K: ReactiveKey, P: IntoIterator<Item = K> + FromIterator<K> + 'static> GetRefs
    for ReactiveSet<K, P>
{
    fn get_parts(self) -> P {
        self.iter().collect()
    }
}

impl<K: ReactiveKey, P: IntoIterator<Item = K> + 'static> SetRefs for ReactiveSet<K, P> {
    fn set_parts(self, plain: P) {
        let members: Vec<K> = plain.into_iter().collect();
        let wanted: HashSet<&K> = members.iter().collect();
        untracked(|| self.retain(|member| wanted.contains(member)));
        self.extend(members);
    }
}

impl<K: ReactiveKey, P> Traverse for ReactiveSet<K, P> {
    fn traverse(&self, traversal: &mut Traversal) {
        if self.table().is_live() {
            traversal.descend(|_| _ = self.len());
        }
    }
}

#[diagnostic::do_not_recommend]
impl<K: ReactiveKey, P: 'static> WatchSource for ReactiveSet<K, P> {
    crate::__watch_deeply!();
}

impl<K: ReactiveKey, P> Default for ReactiveSet<K, P> {
    #[cfg_attr(debug_assertions, track_caller)]
    fn default() -> Self {
        let KeyedEntries { id, scope, .. } = KeyedEntries::<K, ()>::new();
        Self { id, scope, members: PhantomData }
    }
}

impl<K: ReactiveKey> FromIterator<K> for ReactiveSet<K> {
    fn from_iter<I: IntoIterator<Item = K>>(values: I) -> Self {
        let set = Self::new();
        set.extend(values);
        set
    }
}

impl<K: ReactiveKey, const N: usize> From<[K; N]> for ReactiveSet<K> {
    fn from(values: [K; N]) -> Self {
        Self::from_iter(values)
    }
}

impl<K: ReactiveKey + fmt::Debug, P> fmt::Debug for ReactiveSet<K, P> {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.table().is_live() {
            true => formatter.debug_set().entries(self.iter()).finish(),
            false => formatter.write_str("<disposed>"),
        }
    }
}

impl<K: ReactiveKey, P> IntoIterator for ReactiveSet<K, P> {
    type Item = K;
    type IntoIter = Members<K>;

    #[track_caller]
    fn into_iter(self) -> Members<K> {
        self.iter()
    }
}

impl<K: ReactiveKey, P> IntoIterator for &ReactiveSet<K, P> {
    type Item = K;
    type IntoIter = Members<K>;

    #[track_caller]
    fn into_iter(self) -> Members<K> {
        self.iter()
    }
}

/// Iterates, in insertion order, over what a [`ReactiveSet`] held when the iteration began.
#[derive(Clone, Debug)]
#[must_use = "an iterator does nothing until it is advanced"]
pub struct Members<K>(Entries<K, ()>);

impl<K: Clone> Iterator for Members<K> {
    type Item = K;

    fn next(&mut self) -> Option<K> {
        Some(self.0.next()?.0)
    }

    fn size_hint(&self) -> (usize, Option<usize>) {
        self.0.size_hint()
    }
}

impl<K: Clone> DoubleEndedIterator for Members<K> {
    fn next_back(&mut self) -> Option<K> {
        Some(self.0.next_back()?.0)
    }
}

impl<K: Clone> ExactSizeIterator for Members<K> {}

impl<K: Clone> FusedIterator for Members<K> {}
