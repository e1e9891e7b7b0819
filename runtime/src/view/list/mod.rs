//! `v-for`. This file knows the rows' types; the reconciler, which is compiled once, does not.

mod diff;
mod reconcile;
mod selector;

pub use selector::Selector;

use super::{Block, Cx, Key};
use crate::reactive::{ReadRef, Ref, Snapshot, ref_};
use reconcile::Items;

/// A value, with the comparison that was found for its type where that type was known.
pub struct Compared<T> {
    pub(crate) value: T,
    pub(crate) equal: fn(&T, &T) -> bool,
}

/// The values of a row's loop variables, as nested pairs.
pub trait RowData: 'static {
    type Refs: 'static;
    /// The refs with their values, so that an unchanged row is known without asking the graph.
    type Shown: 'static;

    fn show(self) -> (Self::Refs, Self::Shown);
    fn update(self, shown: &mut Self::Shown);
}

impl RowData for () {
    type Refs = ();
    type Shown = ();

    fn show(self) -> ((), ()) {
        ((), ())
    }

    fn update(self, (): &mut ()) {}
}

impl<T: 'static, Rest: RowData> RowData for (Compared<T>, Rest) {
    type Refs = (ReadRef<T>, Rest::Refs);
    type Shown = (Ref<T>, Snapshot<T>, Rest::Shown);

    fn show(self) -> (Self::Refs, Self::Shown) {
        let (first, (refs, shown)) = (ref_(self.0.value), self.1.show());
        ((first.into(), refs), (first, first.snapshot(), shown))
    }

    #[inline]
    fn update(self, (first, value, rest): &mut Self::Shown) {
        if !(self.0.equal)(value, &self.0.value) {
            first.set_unless(self.0.value, |_, _| false);
            *value = first.snapshot();
        }
        self.1.update(rest);
    }
}

/// What the loop's closure fills.
pub struct Rows<D> {
    keys: Vec<Key>,
    data: Vec<Option<D>>,
}

impl<D> Rows<D> {
    #[inline]
    pub fn push(&mut self, key: Key, data: D) {
        self.keys.push(key);
        self.data.push(Some(data));
    }

    /// The index of the row that is pushed next.
    #[inline]
    pub fn index(&self) -> usize {
        self.keys.len()
    }
}

struct Typed<D: RowData, Collect, Render> {
    collect: Collect,
    render: Render,
    data: Vec<Option<D>>,
    old_shown: Vec<Option<D::Shown>>,
    shown: Vec<Option<D::Shown>>,
}

impl<D: RowData, Collect, Render> Items for Typed<D, Collect, Render>
where
    Collect: Fn(&mut Rows<D>) + 'static,
    Render: Fn(&Cx, D::Refs) -> Block + 'static,
{
    fn collect(&mut self) -> Vec<Key> {
        let expected = self.shown.len();
        let mut rows =
            Rows { keys: Vec::with_capacity(expected), data: Vec::with_capacity(expected) };
        (self.collect)(&mut rows);
        self.old_shown =
            std::mem::replace(&mut self.shown, rows.data.iter().map(|_| None).collect());
        self.data = rows.data;
        rows.keys
    }

    fn keep(&mut self, old: usize, new: usize) {
        self.shown[new] = self.old_shown[old].take();
        if let (Some(data), Some(shown)) = (self.data[new].take(), &mut self.shown[new]) {
            data.update(shown);
        }
    }

    fn render(&mut self, cx: &Cx, new: usize) -> Block {
        let data = self.data[new].take().unwrap_or_else(|| crate::reactive::broken());
        let (refs, shown) = data.show();
        self.shown[new] = Some(shown);
        (self.render)(cx, refs)
    }

    fn finish(&mut self) {
        (self.data, self.old_shown) = (Vec::new(), Vec::new());
    }
}

/// Shows a row for each one that `collect` pushes.
#[inline]
pub fn each<D: RowData>(
    cx: &Cx,
    collect: impl Fn(&mut Rows<D>) + 'static,
    render: impl Fn(&Cx, D::Refs) -> Block + 'static,
) -> Block {
    reconcile::list(
        cx,
        Box::new(Typed {
            collect,
            render,
            data: Vec::new(),
            old_shown: Vec::new(),
            shown: Vec::new(),
        }),
    )
}
