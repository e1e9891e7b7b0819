//! A run of text with `{{ }}` in it.
//!
//! Only types tell a view from a text, so the run is one text node until a view turns up in it.

use super::{
    Block, Cx, IntoDynamic, Region, View, dynamic, group::bind_node, marker, nodes::text_node,
};
use crate::{
    host::{Namespace, NodeId, Position},
    reactive::{Ref, ref_},
};
use std::fmt::{Display, Write};

/// What the runs of a group are written to.
pub struct Text {
    pub(super) all: String,
    /// Where the run that is being written starts.
    pub(super) start: usize,
    pub(super) views: Option<Box<dyn Views>>,
}

/// The part of a group that only one with views needs. Behind a trait, it is in no other app's wasm.
pub(super) trait Views {
    fn push(&mut self, before: String, view: Option<View>);
    /// The views since the last run go before `node`, which shows the text after the last of them.
    fn end_run(&mut self, node: NodeId, namespace: Option<Namespace>);
    fn show(&mut self, cx: &Cx, region: Option<&Region>);
}

/// The text before a view, and the view.
type Piece = (String, Option<View>);

#[derive(Default)]
struct Pieces {
    written: Vec<Piece>,
    places: Vec<(NodeId, Option<Namespace>)>,
    shown: Vec<(Ref<String>, Ref<Option<View>>)>,
}

impl Views for Pieces {
    fn push(&mut self, before: String, view: Option<View>) {
        self.written.push((before, view));
    }

    fn end_run(&mut self, node: NodeId, namespace: Option<Namespace>) {
        self.places.resize(self.written.len(), (node, namespace));
    }

    fn show(&mut self, cx: &Cx, region: Option<&Region>) {
        let pieces = self.written.drain(..).zip(self.places.drain(..));
        for (position, ((before, view), (next, namespace))) in pieces.enumerate() {
            if let Some(shown) = self.shown.get(position) {
                shown.0.set(before);
                shown.1.set(view);
                continue;
            }
            let (before, view) = (ref_(before), ref_(view));
            self.shown.push((before, view));
            let cx = &if region.is_some() { cx.clone() } else { cx.inside(namespace) };
            let node = text_node(cx);
            bind_node(cx, node, move |group| {
                group.text.push(&before.snapshot());
                group.set_text(0, None);
            });
            let placed = dynamic(
                cx,
                Box::new(move || view.get().to_dynamic()),
                Box::new(|cx, _| marker(cx)),
            );
            let block = Block::many([Block::Node(node), placed]);
            match region {
                Some(region) => region.append(&*cx.host, block),
                None => block.insert(&*cx.host, Position::Before(next)),
            }
        }
    }
}

impl Text {
    #[inline(never)]
    pub fn push(&mut self, text: &str) {
        self.all.push_str(text);
    }

    #[inline]
    pub fn show<M>(&mut self, value: &(impl Interpolate<M> + ?Sized)) {
        value.interpolate(self);
    }

    pub(super) fn run(&self) -> &str {
        self.all.get(self.start..).unwrap_or_default()
    }

    fn view(&mut self, view: Option<View>) {
        let before = self.all.split_off(self.start);
        self.views.get_or_insert_with(|| Box::new(Pieces::default())).push(before, view);
    }
}

/// Appends `value` to `text`. Taking `dyn` keeps each binding's own code small.
#[inline(never)]
pub(super) fn append(text: &mut String, value: &dyn Display) {
    // A `String` never refuses, and a `Display` that fails has shown all that it can.
    let _ = write!(text, "{value}");
}

/// The marker `M` lets the impls overlap; rustc infers it.
#[diagnostic::on_unimplemented(
    message = "`{Self}` cannot be shown as text, as it has no `Display`",
    label = "expected a `Display` value, an `Option` of one, or a view",
    note = "show one of its fields, or format it: `format!(\"{{:?}}\", value)`"
)]
pub trait Interpolate<M> {
    fn interpolate(&self, out: &mut Text);
}

pub struct Displayed;
pub struct Optional;
pub struct Placed;

#[diagnostic::do_not_recommend]
impl<T: Display + ?Sized> Interpolate<Displayed> for T {
    #[inline]
    fn interpolate(&self, out: &mut Text) {
        append(&mut out.all, &self);
    }
}

#[diagnostic::do_not_recommend]
impl<T: Display> Interpolate<Optional> for Option<T> {
    fn interpolate(&self, out: &mut Text) {
        self.iter().for_each(|value| append(&mut out.all, value));
    }
}

#[diagnostic::do_not_recommend]
impl<T: Display> Interpolate<Optional> for &Option<T> {
    fn interpolate(&self, out: &mut Text) {
        Interpolate::<Optional>::interpolate(*self, out);
    }
}

#[diagnostic::do_not_recommend]
impl Interpolate<Placed> for View {
    fn interpolate(&self, out: &mut Text) {
        out.view(Some(self.clone()));
    }
}

#[diagnostic::do_not_recommend]
impl Interpolate<Placed> for Option<View> {
    fn interpolate(&self, out: &mut Text) {
        out.view(self.clone());
    }
}
