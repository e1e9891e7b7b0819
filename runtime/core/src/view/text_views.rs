//! Views among a run of text.
//!
//! Only types tell a view from a text, so the run is one text node until a view turns up in it.

use super::{
    Block, Cx, IntoDynamic, Region, View, dynamic,
    group::bind_node,
    marker,
    nodes::text_node,
    text::{Interpolate, Text, Views},
};
use crate::{
    host::{Namespace, NodeId, Position},
    reactive::{Ref, ref_},
};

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
                None,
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
    fn view(&mut self, view: Option<View>) {
        let before = self.all.split_off(self.start);
        self.views.get_or_insert_with(|| Box::new(Pieces::default())).push(before, view);
    }
}

pub struct Placed;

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
