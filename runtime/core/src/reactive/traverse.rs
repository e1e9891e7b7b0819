//! Finds the handles inside a value, for deep watchers.

use super::{
    for_tuples,
    graph::NodeKey,
    refs::{ReadRef, Ref},
    value_cell,
};
use slotmap::SecondaryMap;
use std::{
    collections::{BTreeMap, BTreeSet, HashMap, HashSet, VecDeque},
    fmt,
    panic::Location,
    rc::Rc,
};

/// A value that [`deep`](super::deep) can search for refs and reactive objects.
///
/// Handles, primitives, strings and std's containers have it, and `#[derive(Reactive)]` gives it.
/// For another type, pass on the fields that hold handles:
///
/// ```
/// # use motet::{Traversal, Traverse, prelude::*};
/// struct Tab {
///     title: &'static str,
///     unread: Ref<u32>,
/// }
///
/// impl Traverse for Tab {
///     fn traverse(&self, traversal: &mut Traversal) {
///         self.unread.traverse(traversal);
///     }
/// }
/// ```
#[diagnostic::on_unimplemented(
    message = "`deep` cannot look for handles inside `{Self}`",
    note = "if it holds no refs, leave `deep` out: a watched ref fires on in-place writes",
    note = "otherwise implement `motet::Traverse` for it"
)]
pub trait Traverse {
    /// Whether no value of this type holds a handle, so that a container of them is skipped.
    #[doc(hidden)]
    const IS_PLAIN: bool = false;

    /// Calls `traverse` on each part that may hold a handle.
    fn traverse(&self, traversal: &mut Traversal);
}

/// The progress of one deep watcher through a value.
pub struct Traversal {
    levels: usize,
    /// For each ref, how many levels were open when it was entered. This ends cycles.
    entered: SecondaryMap<NodeKey, usize>,
}

impl fmt::Debug for Traversal {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.debug_struct("Traversal").field("levels", &self.levels).finish_non_exhaustive()
    }
}

impl Traversal {
    pub(super) fn new(levels: usize) -> Self {
        Self { levels, entered: SecondaryMap::new() }
    }

    /// Calls `visit` one level down, if there is a level left.
    pub(super) fn descend(&mut self, visit: impl FnOnce(&mut Self)) {
        let levels = self.levels;
        if levels > 0 {
            self.levels = if levels == usize::MAX { levels } else { levels - 1 };
            visit(self);
            self.levels = levels;
        }
    }

    /// Tracks a ref that belongs to the current level, and goes on into its value.
    pub(super) fn enter<T: Traverse + 'static>(&mut self, source: ReadRef<T>) {
        if let Some(value) = value_cell::try_read(source.id, Location::caller())
            && !T::IS_PLAIN
            && self.is_news(source.id.key)
        {
            value_cell::typed::<T>(value).value.traverse(self);
        }
    }

    fn is_news(&mut self, key: NodeKey) -> bool {
        let is_news = self.entered.get(key).is_none_or(|&before| before < self.levels);
        if is_news {
            self.entered.insert(key, self.levels);
        }
        is_news
    }
}

impl<T: Traverse + 'static> Traverse for ReadRef<T> {
    fn traverse(&self, traversal: &mut Traversal) {
        traversal.descend(|traversal| traversal.enter(*self));
    }
}

impl<T: Traverse + 'static> Traverse for Ref<T> {
    fn traverse(&self, traversal: &mut Traversal) {
        ReadRef::from(*self).traverse(traversal);
    }
}

/// Calls a macro with the numbers, `bool` and `char`.
macro_rules! for_primitives {
    ($implement:ident) => {
        $implement!(
            bool, char, f32, f64, i8, i16, i32, i64, i128, isize, u8, u16, u32, u64, u128, usize
        );
    };
}
pub(super) use for_primitives;

macro_rules! plain {
    ($($plain:ty),*) => {$(
        impl Traverse for $plain {
            const IS_PLAIN: bool = true;

            fn traverse(&self, _: &mut Traversal) {}
        }
    )*};
}

for_primitives!(plain);
plain!((), str, String, std::time::Duration, super::Error);

macro_rules! pointers {
    ($($pointer:ty),*) => {$(
        impl<T: Traverse + ?Sized> Traverse for $pointer {
            const IS_PLAIN: bool = T::IS_PLAIN;

            fn traverse(&self, traversal: &mut Traversal) {
                T::traverse(self, traversal);
            }
        }
    )*};
}

pointers!(&T, Box<T>, Rc<T>);

macro_rules! containers {
    ($([$($parameter:tt)*] $container:ty => $items:ident;)*) => {$(
        impl<T: Traverse, $($parameter)*> Traverse for $container {
            const IS_PLAIN: bool = T::IS_PLAIN;

            fn traverse(&self, traversal: &mut Traversal) {
                if !T::IS_PLAIN {
                    self.$items().for_each(|item| item.traverse(traversal));
                }
            }
        }
    )*};
}

containers! {
    [] [T] => iter;
    [const N: usize] [T; N] => iter;
    [] Option<T> => iter;
    [E] Result<T, E> => iter;
    [] Vec<T> => iter;
    [] VecDeque<T> => iter;
    [] BTreeSet<T> => iter;
    [S] HashSet<T, S> => iter;
    [K] BTreeMap<K, T> => values;
    [K, S] HashMap<K, T, S> => values;
}

macro_rules! tuples {
    ($(($($part:ident $index:tt),+))*) => {$(
        impl<$($part: Traverse),+> Traverse for ($($part,)+) {
            const IS_PLAIN: bool = $($part::IS_PLAIN)&&+;

            fn traverse(&self, traversal: &mut Traversal) {
                $(self.$index.traverse(traversal);)+
            }
        }
    )*};
}

for_tuples!(tuples);
