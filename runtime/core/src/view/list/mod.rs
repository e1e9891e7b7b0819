//! `v-for`. This file knows the rows' types; the others, which are compiled once, do not.

mod diff;
mod matcher;
mod reconcile;
mod selector;

pub use selector::Selector;

use super::{Block, Cx, Key};
use crate::reactive::{LoopVariable, ReadRef, broken};
use matcher::Matcher;
use reconcile::Loop;
use std::marker::PhantomData;

/// A value, with the comparison that was found for its type where that type was known.
pub struct Compared<T> {
    pub(crate) value: T,
    pub(crate) equal: fn(&T, &T) -> bool,
}

/// The values of a row's loop variables, as nested pairs.
pub trait RowData: 'static {
    type Refs: 'static;
    const WIDTH: usize;

    fn give(self, matcher: &mut Matcher<'_>);
    fn refs(variables: &[LoopVariable]) -> Self::Refs;
}

impl RowData for () {
    type Refs = ();
    const WIDTH: usize = 0;

    #[inline]
    fn give(self, _: &mut Matcher<'_>) {}

    #[inline]
    fn refs(_: &[LoopVariable]) {}
}

impl<T: 'static, Rest: RowData> RowData for (Compared<T>, Rest) {
    type Refs = (ReadRef<T>, Rest::Refs);
    const WIDTH: usize = 1 + Rest::WIDTH;

    #[inline]
    fn give(self, matcher: &mut Matcher<'_>) {
        let (Compared { value, equal }, rest) = self;
        matcher.give(match matcher.earlier().and_then(LoopVariable::value) {
            Some(earlier) if equal(earlier, &value) => None,
            _ => Some(LoopVariable::new(value)),
        });
        rest.give(matcher);
    }

    #[inline]
    fn refs(variables: &[LoopVariable]) -> Self::Refs {
        let [first, rest @ ..] = variables else { broken() };
        (first.read_ref(), Rest::refs(rest))
    }
}

/// Warns of a loop over pairs. rustc prints this type's path, so it is not among the generated code's.
pub struct Pairs;

impl Pairs {
    #[deprecated(
        note = "in `(a, b) in items`, `b` is the row's index; to take a pair apart, write \
                         `((a, b), _) in items`; if the index is meant, call it `index`"
    )]
    pub fn v_for(self) {}
}

/// What the loop's closure fills.
pub struct Rows<'a, 'old, D>(&'a mut Matcher<'old>, PhantomData<D>);

// rustc quotes this line where a variable borrows what has no `Clone`.
#[rustfmt::skip]
impl<D: RowData> Rows<'_, '_, D> { // A row owns its variables: derive `Clone`, or use an `Rc` or a `motet::Error`.
    #[inline]
    pub fn push(&mut self, key: Key, data: D) {
        self.0.start_row(key);
        data.give(self.0);
    }

    /// The index of the row that is pushed next.
    #[inline]
    pub fn index(&self) -> usize {
        self.0.sources.len()
    }
}

struct Typed<D, Collect, Render>(Collect, Render, PhantomData<D>);

impl<D: RowData, Collect, Render> Loop for Typed<D, Collect, Render>
where
    Collect: Fn(&mut Rows<'_, '_, D>) + 'static,
    Render: Fn(&Cx, D::Refs) -> Block + 'static,
{
    fn collect(&self, matcher: &mut Matcher<'_>) {
        self.0(&mut Rows(matcher, PhantomData));
    }

    fn render(&self, cx: &Cx, variables: &[LoopVariable]) -> Block {
        self.1(cx, D::refs(variables))
    }
}

/// Shows a row for each one that `collect` pushes.
#[inline]
pub fn each<D: RowData>(
    cx: &Cx,
    collect: impl Fn(&mut Rows<'_, '_, D>) + 'static,
    render: impl Fn(&Cx, D::Refs) -> Block + 'static,
) -> Block {
    reconcile::list(cx, D::WIDTH, Box::new(Typed(collect, render, PhantomData)))
}
