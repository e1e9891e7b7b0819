//! Iteration over a reactive list.

use crate::reactive::Snapshot;
use std::{fmt, iter::FusedIterator, ops::Range};

/// Iterates over the handles that a [`ReactiveVec`](super::ReactiveVec) held when the iteration
/// began.
#[derive(Clone)]
#[must_use = "an iterator does nothing until it is advanced"]
pub struct Handles<R> {
    items: Snapshot<Vec<R>>,
    range: Range<usize>,
}

impl<R> Handles<R> {
    pub(super) fn new(items: Snapshot<Vec<R>>) -> Self {
        Self { range: 0..items.len(), items }
    }
}

impl<R: Copy> Iterator for Handles<R> {
    type Item = R;

    fn next(&mut self) -> Option<R> {
        self.items.get(self.range.next()?).copied()
    }

    fn nth(&mut self, skipped: usize) -> Option<R> {
        self.items.get(self.range.nth(skipped)?).copied()
    }

    fn size_hint(&self) -> (usize, Option<usize>) {
        self.range.size_hint()
    }
}

impl<R: Copy> DoubleEndedIterator for Handles<R> {
    fn next_back(&mut self) -> Option<R> {
        self.items.get(self.range.next_back()?).copied()
    }
}

impl<R: Copy> ExactSizeIterator for Handles<R> {}

impl<R: Copy> FusedIterator for Handles<R> {}

impl<R> fmt::Debug for Handles<R> {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.debug_struct("Handles").field("range", &self.range).finish_non_exhaustive()
    }
}
