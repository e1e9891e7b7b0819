//! A run of text with `{{ }}` in it.

use super::{Cx, Region, View};
use crate::host::{Namespace, NodeId};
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

impl Text {
    #[inline(never)]
    pub fn push(&mut self, text: &str) {
        self.all.push_str(text);
    }

    #[inline]
    pub fn show<M>(&mut self, value: &(impl Interpolate<M> + ?Sized)) {
        value.interpolate(self);
    }

    /// Shows a value between the quotes of a JSON string, which it cannot end.
    pub fn show_in_json<M>(&mut self, value: &(impl Interpolate<M> + ?Sized)) {
        let start = self.all.len();
        value.interpolate(self);
        self.escape_json(start.min(self.all.len()));
    }

    fn escape_json(&mut self, start: usize) {
        for character in self.all.split_off(start).chars() {
            _ = match character {
                '"' | '\\' | ..' ' => write!(self.all, "\\u{:04x}", u32::from(character)),
                _ => self.all.write_char(character),
            };
        }
    }

    pub(super) fn run(&self) -> &str {
        self.all.get(self.start..).unwrap_or_default()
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
