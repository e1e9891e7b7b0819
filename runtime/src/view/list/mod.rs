//! `v-for`. This file knows the rows' types; the reconciler, which is compiled once, does not.

mod diff;
mod reconcile;
mod selector;

pub use selector::Selector;

use super::{Block, Cx, Key};
use crate::reactive::{ReadRef, Ref, ref_};
use reconcile::Items;

/// A value, with the comparison that was found for its type where that type was known.
pub struct Compared<T> {
    pub(crate) value: T,
    pub(crate) equal: fn(&T, &T) -> bool,
}

/// The values of a row's loop variables, as nested pairs.
pub trait RowData: 'static {
    type Refs: Copy + 'static;

    fn into_refs(self) -> Self::Refs;
    fn update(self, refs: Self::Refs);
}

impl RowData for () {
    type Refs = ();

    fn into_refs(self) {}
    fn update(self, (): ()) {}
}

impl<T: 'static, Rest: RowData> RowData for (Compared<T>, Rest) {
    type Refs = (ReadRef<T>, Rest::Refs);

    fn into_refs(self) -> Self::Refs {
        (ref_(self.0.value).into(), self.1.into_refs())
    }

    fn update(self, (first, rest): Self::Refs) {
        // Most rows are unchanged, and a read costs a fraction of a write that turns out equal.
        if !first.with(|old| (self.0.equal)(old, &self.0.value)) {
            Ref::of(first.id()).set_unless(self.0.value, |_, _| false);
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
    old_refs: Vec<Option<D::Refs>>,
    refs: Vec<Option<D::Refs>>,
}

impl<D: RowData, Collect, Render> Items for Typed<D, Collect, Render>
where
    Collect: Fn(&mut Rows<D>) + 'static,
    Render: Fn(&Cx, D::Refs) -> Block + 'static,
{
    fn collect(&mut self) -> Vec<Key> {
        let expected = self.refs.len();
        let mut rows =
            Rows { keys: Vec::with_capacity(expected), data: Vec::with_capacity(expected) };
        (self.collect)(&mut rows);
        self.old_refs = std::mem::replace(&mut self.refs, vec![None; rows.data.len()]);
        self.data = rows.data;
        rows.keys
    }

    fn keep(&mut self, old: usize, new: usize) {
        self.refs[new] = self.old_refs[old];
        if let (Some(data), Some(refs)) = (self.data[new].take(), self.refs[new]) {
            data.update(refs);
        }
    }

    fn render(&mut self, cx: &Cx, new: usize) -> Block {
        let refs = self.data[new].take().unwrap_or_else(|| crate::reactive::broken()).into_refs();
        self.refs[new] = Some(refs);
        (self.render)(cx, refs)
    }

    fn finish(&mut self) {
        (self.data, self.old_refs) = (Vec::new(), Vec::new());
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
            old_refs: Vec::new(),
            refs: Vec::new(),
        }),
    )
}
