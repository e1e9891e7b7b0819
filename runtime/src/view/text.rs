//! A run of text with `{{ }}` in it.
//!
//! Only types tell a view from a text, so the run is one text node until a view turns up in it.

use super::{Block, Cx, IntoDynamic, Nodes, Region, View, dynamic, marker, nodes::text_node};
use crate::{
    host::NodeId,
    reactive::{Ref, end_tracking, ref_, render_effect},
};
use std::{
    cell::Cell,
    fmt::{Display, Write},
    rc::Rc,
};

/// What a run's closure writes to.
#[derive(Default)]
pub struct Text {
    text: String,
    views: Option<Box<dyn Views>>,
}

/// The part of a run that only one with views needs. Behind a trait, it is in no other app's wasm.
trait Views {
    fn push(&mut self, before: String, view: Option<View>);
    fn show(&mut self, cx: &Cx, region: &Region);
}

/// The text before a view, and the view.
type Piece = (String, Option<View>);

#[derive(Default)]
struct Pieces {
    written: Vec<Piece>,
    shown: Vec<(Ref<String>, Ref<Option<View>>)>,
}

impl Views for Pieces {
    fn push(&mut self, before: String, view: Option<View>) {
        self.written.push((before, view));
    }

    fn show(&mut self, cx: &Cx, region: &Region) {
        for (position, (before, view)) in self.written.drain(..).enumerate() {
            if let Some(shown) = self.shown.get(position) {
                shown.0.set(before);
                shown.1.set(view);
                continue;
            }
            let (before, view) = (ref_(before), ref_(view));
            self.shown.push((before, view));
            let node = text_node(cx);
            bind(cx.clone(), node, None, Box::new(move |out| out.push(&before.snapshot())));
            let placed = dynamic(
                cx,
                Box::new(move || view.get().to_dynamic()),
                Box::new(|cx, _| marker(cx)),
            );
            region.append(&*cx.host, Block::many([Block::Node(node), placed]));
        }
    }
}

impl Text {
    #[inline(never)]
    pub fn push(&mut self, text: &str) {
        self.text.push_str(text);
    }

    #[inline]
    pub fn show<M>(&mut self, value: &(impl Interpolate<M> + ?Sized)) {
        value.interpolate(self);
    }

    fn view(&mut self, view: Option<View>) {
        let before = std::mem::take(&mut self.text);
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
        append(&mut out.text, &self);
    }
}

#[diagnostic::do_not_recommend]
impl<T: Display> Interpolate<Optional> for Option<T> {
    fn interpolate(&self, out: &mut Text) {
        self.iter().for_each(|value| append(&mut out.text, value));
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

thread_local! {
    /// Runs are written here, so that each keeps a string of just the size it needs.
    static SCRATCH: Cell<String> = const { Cell::new(String::new()) };
}

type Writer = Box<dyn Fn(&mut Text)>;

/// Keeps `node` showing the run's text after its last view. What is before that goes in `region`.
fn bind(cx: Cx, node: NodeId, mut region: Option<Rc<Region>>, write: Writer) {
    let (mut shown, mut views) = (String::new(), None);
    render_effect(move || {
        let mut out = Text { text: SCRATCH.take(), views: views.take() };
        write(&mut out);
        if out.text != shown {
            cx.host.set_text(node, &out.text);
            shown.clone_from(&out.text);
        }
        out.text.clear();
        SCRATCH.set(out.text);
        views = out.views;
        if let Some(views) = &mut views {
            end_tracking();
            views.show(&cx, region.get_or_insert_with(|| Region::at(node, true)));
        }
    });
}

impl Nodes<'_> {
    /// Binds a text node. `namespace` is that of the views in it, if the template changes it.
    #[inline(never)]
    pub fn text(&self, number: u32, namespace: Option<crate::host::Namespace>, write: Writer) {
        bind(self.cx.inside(namespace), self.id(number), None, write);
    }
}

/// A run that no element of its template encloses.
#[inline(never)]
pub fn root_text(cx: &Cx, write: Writer) -> Block {
    let region = Region::at(text_node(cx), true);
    bind(cx.clone(), region.anchor, Some(region.clone()), write);
    Block::Region(region)
}
