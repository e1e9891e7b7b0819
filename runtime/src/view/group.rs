//! Texts and attributes that share one effect and one string.
//!
//! The macros group only neighbours that call nothing, so that no one can tell when one runs for
//! another's sake. Any other binding is a group of one.

use super::{
    Block, Cx, Nodes, Region,
    attributes::{Apply, Bound, Target},
    nodes::text_node,
    text::{Text, Views},
};
use crate::{
    host::{Namespace, NodeId},
    reactive::{end_tracking, render_effect},
};
use std::{cell::Cell, rc::Rc};

/// The most bindings in a group. The macros have the same number.
const LIMIT: usize = 4;

/// What a group's closure writes to. It fills `text` or `value`, and then says where that goes.
pub struct Group<'a> {
    pub text: Text,
    pub value: Bound,
    state: &'a State,
    ends: [u32; LIMIT],
    written: usize,
    is_changed: bool,
}

struct State {
    cx: Cx,
    first: NodeId,
    /// What the bindings show, joined, and where each one's part ends.
    shown: String,
    ends: [u32; LIMIT],
}

impl Group<'_> {
    /// Ends a binding's part, and tells whether it differs from what is shown.
    #[inline(never)]
    fn end_part(&mut self) -> bool {
        let State { shown, ends, .. } = self.state;
        let end_of = |part: usize| ends.get(part).map_or(0, |&end| end as usize);
        let old = end_of(self.written.wrapping_sub(1))..end_of(self.written);
        let differs = shown.as_bytes().get(old) != Some(self.text.run().as_bytes());
        self.ends[self.written % LIMIT] = self.text.all.len() as u32;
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
        if self.end_part() {
            let (host, node) = (&self.state.cx.host, self.state.first.offset(number));
            apply(&Target { host, node, name }, &self.value, &self.value);
        }
        self.text.start = self.text.all.len();
        self.value.clear();
    }
}

/// Unlike `dyn Fn`, it has one method, so each closure is compiled once.
trait Write {
    fn write(&self, group: &mut Group<'_>);
}

impl<F: Fn(&mut Group<'_>)> Write for F {
    #[inline]
    fn write(&self, group: &mut Group<'_>) {
        self(group);
    }
}

thread_local! {
    /// Groups write here, so that each keeps a string of just the size it needs.
    static SCRATCH: Cell<[String; 2]> = const { Cell::new([String::new(), String::new()]) };
}

/// A text that no element encloses has a `region`, for the views in it.
#[inline(never)]
fn bind(cx: &Cx, first: NodeId, region: Option<Rc<Region>>, write: Box<dyn Write>) {
    let mut state = State { cx: cx.clone(), first, shown: String::new(), ends: [0; LIMIT] };
    let mut views: Option<Box<dyn Views>> = None;
    render_effect(move || {
        let [all, value] = SCRATCH.take();
        let mut group = Group {
            text: Text { all, start: 0, views: views.take() },
            value: Bound::reusing(value),
            state: &state,
            ends: [0; LIMIT],
            written: 0,
            is_changed: false,
        };
        write.write(&mut group);
        let Group { mut text, value, ends, is_changed, .. } = group;
        if is_changed {
            state.shown.clone_from(&text.all);
            state.ends = ends;
        }
        text.all.clear();
        SCRATCH.set([text.all, value.text]);
        views = text.views;
        if let Some(views) = &mut views {
            end_tracking();
            views.show(&state.cx, region.as_deref());
        }
    });
}

/// Binds one node, whose number is 0.
#[inline]
pub(super) fn bind_node(cx: &Cx, node: NodeId, write: impl Fn(&mut Group<'_>) + 'static) {
    bind(cx, node, None, Box::new(write));
}

impl Nodes<'_> {
    #[inline]
    pub fn group(&self, write: impl Fn(&mut Group<'_>) + 'static) {
        bind(self.cx, self.id(0), None, Box::new(write));
    }
}

/// A text that no element of its template encloses. Its number is 0.
#[inline]
pub fn root_text(cx: &Cx, write: impl Fn(&mut Group<'_>) + 'static) -> Block {
    bind_root(cx, Box::new(write))
}

#[inline(never)]
fn bind_root(cx: &Cx, write: Box<dyn Write>) -> Block {
    let region = Region::at(text_node(cx), true);
    bind(cx, region.anchor, Some(region.clone()), write);
    Block::Region(region)
}
