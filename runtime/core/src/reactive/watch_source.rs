//! What `watch` can watch.

use super::{
    access::Snapshot,
    for_tuples,
    refs::{ReadRef, Ref},
    traverse::{Traversal, Traverse},
};
use std::borrow::Borrow;

/// The first argument of [`watch`](super::watch).
///
/// | Source | The callback gets | It is called |
/// |---|---|---|
/// | a ref | its value | when the value differs, and after `trigger` and `replace` |
/// | a getter | its result | when the result differs |
/// | a reactive object | the handle, as both values | after any write inside it |
/// | a tuple of up to eight | a tuple of clones | when it would be for one of them |
/// | [`deep`] or [`depth`] of one | the same | also after a write to a handle inside the value |
#[diagnostic::on_unimplemented(
    message = "`{Self}` cannot be watched",
    label = "not a ref, a getter, a reactive object or a tuple of them",
    note = "pass the ref itself and not its `.value`, or a getter: `|| count.value * 2`",
    note = "what a getter returns needs `PartialEq`"
)]
pub trait WatchSource: 'static {
    /// What the callback is lent.
    type Value: 'static;

    /// What the watcher keeps as the old value.
    #[doc(hidden)]
    type Reading: Borrow<Self::Value> + 'static;

    /// Whether that is a snapshot of a ref.
    #[doc(hidden)]
    const IS_SNAPSHOT: bool = false;

    #[doc(hidden)]
    fn read(&mut self) -> Self::Reading;

    /// Tracks the handles inside a value that was just read.
    #[doc(hidden)]
    fn follow(_value: &Self::Value) {}

    /// Whether to call back. `forced` tells of a `trigger` or a `replace`.
    #[doc(hidden)]
    fn differs(new: &Self::Value, old: &Self::Value, forced: bool) -> bool;
}

impl<T> Borrow<T> for Snapshot<T> {
    fn borrow(&self) -> &T {
        self
    }
}

macro_rules! watch_refs {
    ($($handle:ident),*) => {$(
        impl<T: PartialEq + 'static> WatchSource for $handle<T> {
            type Value = T;
            type Reading = Snapshot<T>;
            const IS_SNAPSHOT: bool = true;

            fn read(&mut self) -> Snapshot<T> {
                self.snapshot()
            }

            fn differs(new: &T, old: &T, forced: bool) -> bool {
                forced || !super::is_same(new, old)
            }
        }
    )*};
}

watch_refs!(Ref, ReadRef);

#[diagnostic::do_not_recommend]
impl<T: PartialEq + 'static, F: FnMut() -> T + 'static> WatchSource for F {
    type Value = T;
    type Reading = T;

    fn read(&mut self) -> T {
        self()
    }

    fn differs(new: &T, old: &T, _forced: bool) -> bool {
        !super::is_same(new, old)
    }
}

macro_rules! watch_tuples {
    ($(($($source:ident $index:tt),+))*) => {$(
        #[diagnostic::do_not_recommend]
        impl<$($source: WatchSource<Value: Clone>),+> WatchSource for ($($source,)+) {
            type Value = ($($source::Value,)+);
            type Reading = Self::Value;

            fn read(&mut self) -> Self::Value {
                ($($source::Value::clone(self.$index.read().borrow()),)+)
            }

            fn follow(value: &Self::Value) {
                $($source::follow(&value.$index);)+
            }

            fn differs(new: &Self::Value, old: &Self::Value, forced: bool) -> bool {
                $($source::differs(&new.$index, &old.$index, forced))||+
            }
        }
    )*};
}

for_tuples!(watch_tuples);

/// A source whose value is searched for handles: the result of [`deep`] and of [`depth`].
#[derive(Clone, Copy, Debug)]
pub struct Deep<S> {
    source: S,
    levels: usize,
}

/// Watches `source` and every ref or reactive object that its value holds, at any depth.
///
/// A plain value needs none of this: a watched ref fires on in-place writes as it is.
///
/// ```
/// # use motet::prelude::*;
/// let (scores, calls) = (ref_(vec![ref_(1), ref_(2)]), ref_(0));
/// watch(deep(scores), move |_, _| calls.update(|calls| *calls += 1));
/// scores.get()[1].set(9);
/// motet::testing::flush();
/// assert_eq!(calls.get(), 1);
/// ```
#[must_use]
pub fn deep<S: WatchSource<Value: Traverse>>(source: S) -> Deep<S> {
    depth(source, usize::MAX)
}

/// As [`deep`], down to `levels` levels. A ref, a reactive struct with its fields, and a
/// collection with its numbers or strings are each one level; a plain container is none.
#[must_use]
pub fn depth<S: WatchSource<Value: Traverse>>(source: S, levels: usize) -> Deep<S> {
    Deep { source, levels }
}

#[diagnostic::do_not_recommend]
impl<S: WatchSource<Value: Traverse>> WatchSource for Deep<S> {
    type Value = S::Value;
    type Reading = S::Reading;
    const IS_SNAPSHOT: bool = S::IS_SNAPSHOT;

    fn read(&mut self) -> S::Reading {
        let reading = self.source.read();
        S::Value::traverse(reading.borrow(), &mut Traversal::new(self.levels));
        reading
    }

    fn differs(_new: &S::Value, _old: &S::Value, _forced: bool) -> bool {
        true
    }
}

/// Makes a reactive object a source that is deep by default.
#[doc(hidden)]
#[macro_export]
macro_rules! __watch_deeply {
    () => {
        type Value = Self;
        type Reading = Self;

        fn read(&mut self) -> Self {
            *self
        }

        fn follow(value: &Self) {
            $crate::__private::derive::track_deeply(value);
        }

        fn differs(_: &Self, _: &Self, _: ::core::primitive::bool) -> ::core::primitive::bool {
            true
        }
    };
}
