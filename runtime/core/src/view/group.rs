//! Texts and attributes that share one effect and one string.
//!
//! The macros group only neighbours that call nothing, so that no one can tell when one runs for
//! another's sake. Any other binding is a group of one.

use super::thread_state::SCRATCH;
use super::{
    Block, Cx, Nodes, Region,
    attributes::{Apply, Bound, Target},
    nodes::text_node,
    text::{Text, Views},
};
use crate::{
    host::{Namespace, NodeId, note::note},
    reactive::{Change, Code, Erased, end_tracking, is_server, start_rendering},
};
use motet_formats::GROUP_LIMIT;
use std::rc::Rc;

/// What a group's closure writes to. It fills `text` or `value`, and then says where that goes.
pub struct Group<'a> {
    pub text: Text,
    pub value: Bound,
    state: &'a mut State,
    ends: [u32; GROUP_LIMIT],
    written: usize,
    is_changed: bool,
}

struct State {
    cx: Cx,
    first: NodeId,
    /// What the bindings show, joined, and where each one's part ends.
    shown: String,
    ends: [u32; GROUP_LIMIT],
    /// A server seldom runs a group again, so it keeps no `shown`, and then writes all anew.
    is_unknown: bool,
    views: Option<Box<dyn Views>>,
    /// A text that no element encloses has one, for the views in it.
    region: Option<Rc<Region>>,
}

impl Group<'_> {
    /// Ends a binding's part, and tells whether it differs from what is shown.
    #[inline(never)]
    fn end_part(&mut self) -> bool {
        let State { shown, ends, is_unknown, .. } = &*self.state;
        let end_of = |part: usize| ends.get(part).map_or(0, |&end| end as usize);
        let old = end_of(self.written.wrapping_sub(1))..end_of(self.written);
        let differs = *is_unknown || shown.as_bytes().get(old) != Some(self.text.run().as_bytes());
        self.ends[self.written % GROUP_LIMIT] = self.text.all.len() as u32;
        self.written += 1;
        self.is_changed |= differs;
        differs
    }

    /// `namespace` is that of the views in the text, if the template changes it.
    #[inline(never)]
    pub fn set_text(&mut self, number: u32, namespace: Option<Namespace>) {
        let node = self.state.first.offset(number);
        if self.end_part() {
            self.state.cx.host.set_text(node, self.text.run());
        }
        self.text.start = self.text.all.len();
        if let Some(views) = &mut self.text.views {
            views.end_run(node, namespace);
        }
    }

    /// `apply` must be one that needs no former value.
    #[inline(never)]
    pub fn set_attribute(&mut self, number: u32, name: &str, apply: Apply) {
        self.value.describe(&mut self.text);
        note(&self.state.cx.host, self.state.first.offset(number), name);
        if self.end_part() {
            let (host, node) = (&self.state.cx.host, self.state.first.offset(number));
            apply(&Target { host, node, name }, &self.value, &self.value);
        }
        self.text.start = self.text.all.len();
        self.value.clear();
    }
}

impl State {
    #[inline(never)]
    fn new(cx: &Cx, first: NodeId, region: Option<Rc<Region>>) -> Self {
        let (shown, ends, is_unknown, views) = Default::default();
        Self { cx: cx.clone(), first, shown, ends, is_unknown, views, region }
    }

    #[inline(never)]
    fn begin(&mut self) -> Group<'_> {
        let [all, value] = SCRATCH.take();
        let text = Text { all, start: 0, views: self.views.take() };
        let (ends, written, is_changed) = Default::default();
        Group { text, value: Bound::reusing(value), state: self, ends, written, is_changed }
    }
}

impl Group<'_> {
    #[inline(never)]
    fn finish(self) {
        let Self { mut text, value, state, ends, is_changed, .. } = self;
        if is_server() {
            state.is_unknown = true;
        } else if is_changed {
            state.shown.clone_from(&text.all);
            state.ends = ends;
        }
        text.all.clear();
        SCRATCH.set([text.all, value.text]);
        state.views = text.views;
        if let Some(views) = &mut state.views {
            end_tracking();
            views.show(&state.cx, state.region.as_deref());
        }
    }
}

/// A group's effect, in one allocation with its closure.
struct Effect<F>(State, F);

impl<F: Fn(&mut Group<'_>)> Code for Effect<F> {
    fn run(&mut self, _: &mut Option<Erased>) -> Change {
        let mut group = self.0.begin();
        self.1(&mut group);
        group.finish();
        Change::None
    }
}

/// Binds one node, whose number is 0.
#[inline]
pub(super) fn bind_node(cx: &Cx, node: NodeId, write: impl Fn(&mut Group<'_>) + 'static) {
    start_rendering(Box::new(Effect(State::new(cx, node, None), write)));
}

impl Nodes<'_> {
    #[inline]
    pub fn group(&self, write: impl Fn(&mut Group<'_>) + 'static) {
        start_rendering(Box::new(Effect(State::new(self.cx, self.id(0), None), write)));
    }
}

/// A text that no element of its template encloses. Its number is 0.
#[inline]
pub fn root_text(cx: &Cx, write: impl Fn(&mut Group<'_>) + 'static) -> Block {
    let (state, block) = root_state(cx);
    start_rendering(Box::new(Effect(state, write)));
    block
}

#[inline(never)]
fn root_state(cx: &Cx) -> (State, Block) {
    let region = Region::at(text_node(cx), true);
    (State::new(cx, region.anchor, Some(region.clone())), Block::Region(region))
}
