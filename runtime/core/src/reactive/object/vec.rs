//! A list whose items are handles.

use super::{GetRefs, Handles, Parts, Reactive, Refs, SetRefs, collection_scope, dispose};
use crate::reactive::{
    EffectScope, Id, ReadRef, Ref, Snapshot, Traversal, Traverse, WatchSource, computed,
    computed_always, graph, handle_traits, ref_, retain::lend_handles, scheduler::batch,
    value_cell,
};
use std::{
    cell::{OnceCell, RefCell},
    cmp::Ordering,
    fmt,
    marker::PhantomData,
    ops::{Bound, Range, RangeBounds},
    rc::Rc,
};

/// What [`reactive`](super::reactive) makes of a `Vec`: a `Copy` handle to a list of handles.
///
/// It is edited as a `Vec` is. Plain values go in and come out; what is looked at in place is a
/// handle. Its length, each index and iteration are tracked apart, and none of them hears of a
/// write to an item's field. It owns its items: one that leaves is disposed, unless a handler, a
/// prop or a ref still holds it.
///
/// ```
/// # use motet::prelude::*;
/// let scores = reactive(vec![3, 1]);
/// scores.push(2);
/// scores.sort_by_key(|score| score.get());
/// scores.at(0).set(0);
/// assert_eq!(scores.get(), [0, 2, 3]);
/// ```
pub struct ReactiveVec<T> {
    /// A ref to the `Vec` of handles.
    id: Id,
    scope: EffectScope,
    items: PhantomData<*mut T>,
}

handle_traits!(ReactiveVec);

/// The computeds that keep a list's changes from the readers of its length or of one index. Each
/// is made by its first reader.
struct Filters<R> {
    length: OnceCell<ReadRef<usize>>,
    /// Stands between the list and its indices, so that only a tick's first edit visits them all.
    edited: OnceCell<ReadRef<()>>,
    indices: RefCell<Vec<Option<ReadRef<Option<R>>>>>,
}

impl<T: Reactive> ReactiveVec<T> {
    /// An empty list.
    #[cfg_attr(debug_assertions, track_caller)]
    pub fn new() -> Self {
        let scope = collection_scope();
        let _outer = scope.enter();
        Self { id: ref_(Vec::<T::Refs>::new()).id, scope, items: PhantomData }
    }

    fn handles(self) -> Ref<Vec<T::Refs>> {
        Ref::of(self.id)
    }

    /// The handles, untracked.
    #[track_caller]
    #[inline(never)]
    fn peek(self) -> Snapshot<Vec<T::Refs>> {
        let _outer = self.scope.enter();
        self.handles().snapshot()
    }

    /// As [`peek`](Self::peek), for an edit, which does nothing to a disposed list.
    pub(super) fn peek_live(self) -> Option<Snapshot<Vec<T::Refs>>> {
        value_cell::is_live(self.id).then(|| self.peek())
    }

    fn filters(self) -> Rc<Filters<T::Refs>> {
        self.scope.attached().unwrap_or_else(|| {
            let (length, edited, indices) = Default::default();
            let filters = Rc::new(Filters { length, edited, indices });
            self.scope.attach(filters.clone());
            filters
        })
    }

    #[inline(never)]
    #[cfg_attr(debug_assertions, track_caller)]
    fn adopt(self, items: Vec<T>) -> Vec<T::Refs> {
        let _outer = self.scope.enter();
        // Not `collect`, whose reuse of the allocation is a lot of code for each type.
        let mut handles = Vec::with_capacity(items.len());
        for item in items {
            handles.push(T::Refs::from_plain(item));
        }
        handles
    }

    /// The number of items. Only a change of that number wakes the reader.
    #[track_caller]
    pub fn len(self) -> usize {
        let length = self.peek().len();
        if graph::is_tracking() {
            let filter = || self.scope.run(|| computed(move || self.handles().with(Vec::len)));
            self.filters().length.get_or_init(filter).get();
        }
        length
    }

    /// Whether it has no items.
    #[track_caller]
    pub fn is_empty(self) -> bool {
        self.len() == 0
    }

    /// The item at `index`. Only another item coming to that place wakes the reader.
    ///
    /// # Panics
    /// If there is none.
    #[track_caller]
    pub fn at(self, index: usize) -> T::Refs {
        match self.try_at(index) {
            Some(item) => item,
            None => out_of_range(index, self.len()),
        }
    }

    /// As [`at`](Self::at), but `None` past the end.
    #[track_caller]
    pub fn try_at(self, index: usize) -> Option<T::Refs> {
        lend_handles();
        let item = self.peek().get(index).copied();
        if item.is_none() {
            self.len();
        } else if graph::is_tracking() {
            self.index_filter(index).get();
        }
        item
    }

    fn index_filter(self, index: usize) -> ReadRef<Option<T::Refs>> {
        let _outer = self.scope.enter();
        let filters = self.filters();
        let edited =
            *filters.edited.get_or_init(|| computed_always(move || self.handles().with(|_| ())));
        let mut indices = filters.indices.borrow_mut();
        if indices.len() <= index {
            indices.resize(index + 1, None);
        }
        *indices[index].get_or_insert_with(|| {
            computed(move || {
                edited.get();
                self.peek().get(index).copied()
            })
        })
    }

    /// The first item.
    #[track_caller]
    pub fn first(self) -> Option<T::Refs> {
        self.try_at(0)
    }

    /// The last item.
    #[track_caller]
    pub fn last(self) -> Option<T::Refs> {
        self.try_at(self.len().checked_sub(1)?)
    }

    /// The items as they are now; the list may be edited meanwhile. Any edit wakes the reader.
    #[track_caller]
    pub fn iter(self) -> Handles<T::Refs> {
        lend_handles();
        Handles::new(self.handles().snapshot())
    }

    /// A plain copy of the list. Every item is tracked.
    #[track_caller]
    pub fn get(self) -> Vec<T>
    where
        T::Refs: GetRefs,
    {
        self.iter().map(GetRefs::get_parts).collect()
    }

    /// Disposes all items, and puts `items` in their place.
    #[track_caller]
    pub fn set(self, items: Vec<T>) {
        self.replace_all(self.adopt(items));
    }

    #[track_caller]
    #[inline(never)]
    fn replace_all(self, added: Vec<T::Refs>) {
        if let Some(items) = self.peek_live() {
            batch(|| {
                dispose(&items);
                self.replace_handles(added);
            });
        }
    }

    #[track_caller]
    #[inline(never)]
    fn replace_handles(self, handles: Vec<T::Refs>) {
        self.handles().set(handles);
    }

    /// Adds an item at the end.
    #[track_caller]
    pub fn push(self, item: T) {
        let outer = self.scope.enter();
        let item = T::Refs::from_plain(item);
        drop(outer);
        self.handles().update(|items| items.push(item));
    }

    /// Adds items at the end.
    #[track_caller]
    pub fn extend(self, items: impl IntoIterator<Item = T>) {
        let items = self.adopt(items.into_iter().collect());
        if !items.is_empty() {
            self.handles().update(|all| all.extend_from_slice(&items));
        }
    }

    /// Adds an item at `index`.
    ///
    /// # Panics
    /// If `index` is greater than the length.
    #[track_caller]
    pub fn insert(self, index: usize, item: T) {
        self.splice(index..index, [item]);
    }

    /// Disposes the items in `range`, and puts `items` in their place.
    ///
    /// # Panics
    /// If `range` does not lie within the list.
    #[track_caller]
    pub fn splice(self, range: impl RangeBounds<usize>, items: impl IntoIterator<Item = T>) {
        self.edit(range, self.adopt(items.into_iter().collect()));
    }

    #[track_caller]
    fn edit(self, range: impl RangeBounds<usize>, added: Vec<T::Refs>) {
        let Some(length) = self.peek_live().map(|items| items.len()) else { return };
        let range = within(range.start_bound(), range.end_bound(), length);
        if range.is_empty() && added.is_empty() {
            return;
        }
        batch(|| {
            dispose(&self.peek()[range.clone()]);
            self.handles().update(|items| {
                let tail = items.split_off(range.end);
                items.truncate(range.start);
                items.extend_from_slice(&added);
                items.extend_from_slice(&tail);
            });
        });
    }

    /// Takes out the item at `index`, as a plain value.
    ///
    /// # Panics
    /// If there is none.
    #[track_caller]
    pub fn remove(self, index: usize) -> T
    where
        T::Refs: GetRefs,
    {
        let _outer = EffectScope::current().enter();
        let item = self.at(index).get_parts();
        self.edit(index..index + 1, Vec::new());
        item
    }

    /// Takes out the last item, as a plain value.
    #[track_caller]
    pub fn pop(self) -> Option<T>
    where
        T::Refs: GetRefs,
    {
        let last = self.peek_live()?.len().checked_sub(1)?;
        Some(self.remove(last))
    }

    /// Disposes all items after the first `length`.
    #[track_caller]
    pub fn truncate(self, length: usize) {
        if self.peek_live().is_some_and(|items| length < items.len()) {
            self.edit(length.., Vec::new());
        }
    }

    /// Disposes all items.
    #[track_caller]
    pub fn clear(self) {
        self.replace_all(Vec::new());
    }

    /// Has two items change places.
    ///
    /// # Panics
    /// If either index has no item.
    #[track_caller]
    pub fn swap(self, first: usize, second: usize) {
        let Some(length) = self.peek_live().map(|items| items.len()) else { return };
        if first.max(second) >= length {
            out_of_range(first.max(second), length);
        }
        if first != second {
            self.handles().update(|items| items.swap(first, second));
        }
    }

    /// Reverses the order of the items.
    #[track_caller]
    pub fn reverse(self) {
        if self.peek_live().is_some_and(|items| items.len() > 1) {
            self.handles().update(|items| items.reverse());
        }
    }

    /// Disposes the items for which `keep` is false.
    #[track_caller]
    pub fn retain(self, mut keep: impl FnMut(&T::Refs) -> bool) {
        let mut removed = Vec::new();
        self.rearrange(|items| {
            items.retain(|item| {
                let kept = keep(item);
                if !kept {
                    removed.push(*item);
                }
                kept
            });
        });
        dispose(&removed);
    }

    /// Sorts the items, and keeps equal ones in their order.
    #[track_caller]
    pub fn sort_by(self, compare: impl FnMut(&T::Refs, &T::Refs) -> Ordering) {
        self.rearrange(|items| items.sort_by(compare));
    }

    /// Sorts the items by a key, and keeps equal ones in their order.
    #[track_caller]
    pub fn sort_by_key<K: Ord>(self, key: impl FnMut(&T::Refs) -> K) {
        self.rearrange(|items| items.sort_by_cached_key(key));
    }

    /// Lets `arrange` work on a copy, so that the user code in it can read the list.
    #[track_caller]
    pub(super) fn rearrange(self, arrange: impl FnOnce(&mut Vec<T::Refs>)) {
        if !value_cell::is_live(self.id) {
            return;
        }
        let before = self.handles().snapshot();
        let mut after = before.to_vec();
        arrange(&mut after);
        assert!(
            Rc::ptr_eq(&before.0, &self.peek().0),
            "a reactive list was edited inside its own `retain` or sort; edit it afterwards"
        );
        self.replace_handles(after);
    }
}

#[track_caller]
fn within(start: Bound<&usize>, end: Bound<&usize>, length: usize) -> Range<usize> {
    let start = match start {
        Bound::Included(&start) => start,
        Bound::Excluded(start) => start.saturating_add(1),
        Bound::Unbounded => 0,
    };
    let end = match end {
        Bound::Included(end) => end.saturating_add(1),
        Bound::Excluded(&end) => end,
        Bound::Unbounded => length,
    };
    if start.max(end) > length {
        out_of_range(start.max(end), length);
    }
    assert!(start <= end, "the range {start}..{end} ends before it starts");
    start..end
}

#[cold]
#[track_caller]
fn out_of_range(index: usize, length: usize) -> ! {
    panic!("index {index} is out of range for a reactive list of length {length}")
}

impl<T: Reactive> Reactive for Vec<T> {
    type Refs = ReactiveVec<T>;
}

impl<T: Reactive> Refs for ReactiveVec<T> {
    type Plain = Vec<T>;
    crate::__read_only_object!();

    #[cfg_attr(debug_assertions, track_caller)]
    fn from_plain(plain: Vec<T>) -> Self {
        let list = Self::new();
        list.extend(plain);
        list
    }

    fn replace_parts(self, plain: Vec<T>) {
        self.set(plain);
    }

    fn list_parts(self, parts: &mut Parts) {
        parts.0.push(self.scope.id);
    }

    fn track_as_part(self, traversal: &mut Traversal) {
        self.traverse(traversal);
    }
}

impl<T: Reactive<Refs: GetRefs>> GetRefs for ReactiveVec<T> {
    fn get_parts(self) -> Vec<T> {
        self.get()
    }
}

impl<T: Reactive> SetRefs for ReactiveVec<T> {
    fn set_parts(self, plain: Vec<T>) {
        self.set(plain);
    }
}

impl<T: Reactive> Traverse for ReactiveVec<T> {
    fn traverse(&self, traversal: &mut Traversal) {
        if value_cell::is_live(self.id) {
            traversal.descend(|inside| self.iter().for_each(|item| item.track_as_part(inside)));
        }
    }
}

#[diagnostic::do_not_recommend]
impl<T: Reactive> WatchSource for ReactiveVec<T> {
    crate::__watch_deeply!();
}

impl<T: Reactive> Default for ReactiveVec<T> {
    #[cfg_attr(debug_assertions, track_caller)]
    fn default() -> Self {
        Self::new()
    }
}

impl<T: Reactive> FromIterator<T> for ReactiveVec<T> {
    fn from_iter<I: IntoIterator<Item = T>>(items: I) -> Self {
        Self::from_plain(items.into_iter().collect())
    }
}

impl<T: Reactive<Refs: fmt::Debug>> fmt::Debug for ReactiveVec<T> {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.handles().fmt(formatter)
    }
}

impl<T: Reactive> IntoIterator for ReactiveVec<T> {
    type Item = T::Refs;
    type IntoIter = Handles<T::Refs>;

    #[track_caller]
    fn into_iter(self) -> Self::IntoIter {
        self.iter()
    }
}

impl<T: Reactive> IntoIterator for &ReactiveVec<T> {
    type Item = T::Refs;
    type IntoIter = Handles<T::Refs>;

    #[track_caller]
    fn into_iter(self) -> Self::IntoIter {
        self.iter()
    }
}
