//! `row.id == selected` in a list's `:class`. As in `dot_value`, the inherent method serves a ref.

use super::read_path::Unwrap;
use crate::{reactive::Source, view::Selector};
use std::ops::Deref;

/// A value of the row, and a binding from outside the list.
pub struct Comparison<'a, K: ?Sized, S>(pub &'a K, pub &'a S);

impl<K: Clone + 'static, S: Source> Comparison<'_, K, S> {
    pub fn holds(self, selector: Selector, compare: fn(&K, &S::Value) -> bool) -> bool {
        selector.compare(self.0, self.1.read_ref(), compare)
    }
}

pub trait PlainComparison<K: ?Sized, T: ?Sized> {
    fn holds(self, selector: Selector, compare: fn(&K, &T) -> bool) -> bool;
}

impl<K: ?Sized, S: Unwrap> PlainComparison<K, <S::Guard as Deref>::Target>
    for Comparison<'_, K, S>
{
    fn holds(self, _: Selector, compare: fn(&K, &<S::Guard as Deref>::Target) -> bool) -> bool {
        compare(self.0, &self.1.guard())
    }
}
