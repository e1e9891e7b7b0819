//! The rest of `Vec`'s methods, in terms of a reactive list's own.

use super::{GetRefs, Reactive, ReactiveVec, Refs};
use crate::reactive::{scheduler::batch, untracked};
use std::{cmp::Ordering, ops::RangeBounds};

impl<T: Reactive> ReactiveVec<T> {
    /// The length, untracked. A disposed list is empty, so that an edit does nothing to it.
    fn live_len(self) -> usize {
        self.peek_live().map_or(0, |items| items.len())
    }

    /// Moves all of `other` to the end.
    #[track_caller]
    pub fn append(self, other: &mut Vec<T>) {
        self.extend(std::mem::take(other));
    }

    /// Adds clones at the end.
    #[track_caller]
    pub fn extend_from_slice(self, items: &[T])
    where
        T: Clone,
    {
        self.extend(items.iter().cloned());
    }

    /// Cuts it to `length`, or fills it up with clones of `item`.
    #[track_caller]
    pub fn resize(self, length: usize, item: T)
    where
        T: Clone,
    {
        self.resize_with(length, || item.clone());
    }

    /// Cuts it to `length`, or fills it up with what `make` gives.
    #[track_caller]
    pub fn resize_with(self, length: usize, make: impl FnMut() -> T) {
        self.truncate(length);
        self.extend(std::iter::repeat_with(make).take(length.saturating_sub(self.live_len())));
    }

    /// Writes a clone of `item` to each item.
    pub fn fill(self, item: T)
    where
        T: Clone,
    {
        let Some(items) = self.peek_live() else { return };
        batch(|| items.iter().for_each(|present| present.replace_parts(item.clone())));
    }

    /// Moves the first `count` items to the end.
    ///
    /// # Panics
    /// If it has fewer.
    #[track_caller]
    pub fn rotate_left(self, count: usize) {
        untracked(|| self.rearrange(|items| items.rotate_left(count)));
    }

    /// Moves the last `count` items to the start.
    ///
    /// # Panics
    /// If it has fewer.
    #[track_caller]
    pub fn rotate_right(self, count: usize) {
        untracked(|| self.rearrange(|items| items.rotate_right(count)));
    }

    /// Disposes each item for which `is_same` is true of it and the last one that was kept.
    #[track_caller]
    pub fn dedup_by(self, mut is_same: impl FnMut(&T::Refs, &T::Refs) -> bool) {
        let mut last = None;
        self.retain(|item| {
            let is_new = last.is_none_or(|last| !is_same(item, &last));
            last = if is_new { Some(*item) } else { last };
            is_new
        });
    }

    /// Disposes each item that has the key of the one before it.
    #[track_caller]
    pub fn dedup_by_key<K: PartialEq>(self, mut key: impl FnMut(&T::Refs) -> K) {
        self.dedup_by(|item, last| key(item) == key(last));
    }

    /// The same as [`sort_by`](Self::sort_by).
    #[track_caller]
    pub fn sort_unstable_by(self, compare: impl FnMut(&T::Refs, &T::Refs) -> Ordering) {
        self.sort_by(compare);
    }

    /// The same as [`sort_by_key`](Self::sort_by_key).
    #[track_caller]
    pub fn sort_unstable_by_key<K: Ord>(self, key: impl FnMut(&T::Refs) -> K) {
        self.sort_by_key(key);
    }

    /// In a sorted list, the index of an item that compares as equal, or else where one would go.
    #[track_caller]
    pub fn binary_search_by(
        self,
        compare: impl FnMut(&T::Refs) -> Ordering,
    ) -> Result<usize, usize> {
        self.iter().collect::<Vec<_>>().binary_search_by(compare)
    }

    /// As [`binary_search_by`](Self::binary_search_by), for the item whose key is `wanted`.
    #[track_caller]
    pub fn binary_search_by_key<K: Ord>(
        self,
        wanted: &K,
        mut key: impl FnMut(&T::Refs) -> K,
    ) -> Result<usize, usize> {
        self.binary_search_by(|item| key(item).cmp(wanted))
    }

    /// The index of the first item that is not `is_before`, in a list that has the others first.
    #[track_caller]
    pub fn partition_point(self, is_before: impl FnMut(&T::Refs) -> bool) -> usize {
        self.iter().collect::<Vec<_>>().partition_point(is_before)
    }

    /// The items in runs of `size`, of which the last may be shorter.
    ///
    /// # Panics
    /// If `size` is 0.
    #[track_caller]
    pub fn chunks(self, size: usize) -> std::vec::IntoIter<Vec<T::Refs>> {
        Vec::from_iter(Vec::from_iter(self).chunks(size).map(<[_]>::to_vec)).into_iter()
    }

    /// Each run of `size` neighbours.
    ///
    /// # Panics
    /// If `size` is 0.
    #[track_caller]
    pub fn windows(self, size: usize) -> std::vec::IntoIter<Vec<T::Refs>> {
        Vec::from_iter(Vec::from_iter(self).windows(size).map(<[_]>::to_vec)).into_iter()
    }
}

/// These compare or give plain copies of the items.
impl<T: Reactive<Refs: GetRefs>> ReactiveVec<T> {
    /// The same as [`get`](Self::get).
    #[track_caller]
    pub fn to_vec(self) -> Vec<T> {
        self.get()
    }

    /// Whether an item equals `item`.
    #[track_caller]
    pub fn contains(self, item: &T) -> bool
    where
        T: PartialEq,
    {
        self.iter().any(|present| present.get_parts() == *item)
    }

    /// Whether its first items equal `items`.
    #[track_caller]
    pub fn starts_with(self, items: &[T]) -> bool
    where
        T: PartialEq,
    {
        self.get().starts_with(items)
    }

    /// Whether its last items equal `items`.
    #[track_caller]
    pub fn ends_with(self, items: &[T]) -> bool
    where
        T: PartialEq,
    {
        self.get().ends_with(items)
    }

    /// Its strings, with `separator` between them.
    #[track_caller]
    pub fn join(self, separator: &str) -> String
    where
        T: std::borrow::Borrow<str>,
    {
        self.get().join(separator)
    }

    /// Whether no item is greater than the next.
    #[track_caller]
    pub fn is_sorted(self) -> bool
    where
        T: PartialOrd,
    {
        self.get().is_sorted()
    }

    /// As [`binary_search_by`](Self::binary_search_by), for `item`.
    #[track_caller]
    pub fn binary_search(self, item: &T) -> Result<usize, usize>
    where
        T: Ord,
    {
        self.binary_search_by_key(item, |present| present.get_parts())
    }

    /// Sorts the items, and keeps equal ones in their order.
    #[track_caller]
    pub fn sort(self)
    where
        T: Ord,
    {
        self.sort_by_key(|item| item.get_parts());
    }

    /// The same as [`sort`](Self::sort).
    #[track_caller]
    pub fn sort_unstable(self)
    where
        T: Ord,
    {
        self.sort();
    }

    /// Disposes each item that equals the one before it.
    #[track_caller]
    pub fn dedup(self)
    where
        T: PartialEq,
    {
        self.dedup_by_key(|item| item.get_parts());
    }

    /// Takes out the items in `range` at once.
    ///
    /// # Panics
    /// If `range` does not lie within the list.
    #[track_caller]
    pub fn drain(self, range: impl RangeBounds<usize>) -> std::vec::IntoIter<T> {
        let range = (range.start_bound().cloned(), range.end_bound().cloned());
        let leaving = self.peek_live().and_then(|items| Some(items.get(range)?.to_vec()));
        let plain =
            untracked(|| Vec::from_iter(leaving.into_iter().flatten().map(GetRefs::get_parts)));
        self.splice(range, []);
        plain.into_iter()
    }

    /// Takes out the items from `index` on.
    ///
    /// # Panics
    /// If `index` is greater than the length.
    #[track_caller]
    pub fn split_off(self, index: usize) -> Vec<T> {
        self.drain(index..).collect()
    }

    /// Takes out the item at `index`, and moves the last one to its place.
    ///
    /// # Panics
    /// If there is none.
    #[track_caller]
    pub fn swap_remove(self, index: usize) -> T {
        let last = self.live_len().saturating_sub(1);
        batch(|| {
            self.swap(index, last);
            self.remove(last)
        })
    }

    /// Takes out the last item, if it `is_wanted`.
    #[track_caller]
    pub fn pop_if(self, is_wanted: impl FnOnce(&T::Refs) -> bool) -> Option<T> {
        self.peek_live()?.last().copied().filter(is_wanted)?;
        self.pop()
    }
}
