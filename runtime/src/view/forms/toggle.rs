//! Checkboxes and radio buttons.

use super::{
    choice::{ItemType, Unused},
    on,
};
use crate::{
    host::{NodeId, Property, Value},
    reactive::{render_effect, warn},
    view::{Cx, Model, Nodes, attributes::Bound},
};
use std::rc::Rc;

/// What a checkbox can add its value to and take it from.
#[diagnostic::on_unimplemented(
    message = "`{Self}` cannot be the model of a checkbox",
    label = "expected a `bool`, or a `Vec` or set of the checked values",
    note = "to store one of two values of another type, give `true-value` and `false-value`"
)]
pub trait Checked: Sized + 'static {
    type Item: 'static;

    fn has(self, item: &Self::Item) -> bool;
    fn with(self, item: Self::Item, is_checked: bool) -> Self;
}

/// The models that need no `value` on their checkbox.
pub trait Flag: Checked<Item = Unused> {}

impl Flag for bool {}
impl Flag for Option<bool> {}

#[diagnostic::do_not_recommend]
impl Checked for bool {
    type Item = Unused;

    fn has(self, _: &Unused) -> bool {
        self
    }

    fn with(self, _: Unused, is_checked: bool) -> Self {
        is_checked
    }
}

#[diagnostic::do_not_recommend]
impl Checked for Option<bool> {
    type Item = Unused;

    fn has(self, _: &Unused) -> bool {
        self == Some(true)
    }

    fn with(self, _: Unused, is_checked: bool) -> Self {
        Some(is_checked)
    }
}

#[diagnostic::on_unimplemented(
    message = "this checkbox needs a `value`, to add to its model when it is checked",
    label = "a collection of `{Self}`"
)]
pub trait NeedsNoValue: 'static {
    const VALUE: Self;
}

#[diagnostic::do_not_recommend]
impl NeedsNoValue for Unused {
    const VALUE: Self = Self;
}

type ReadValue<I> = Box<dyn Fn(&mut Bound) -> Option<I>>;

/// A model, as a control that stands for an `I` sees it.
pub struct Toggle<I> {
    has: Box<dyn Fn(&I) -> bool>,
    write: Box<dyn Fn(I, bool)>,
}

pub fn checkbox<T: Checked>(model: Model<T>) -> Toggle<T::Item> {
    let reader = model.clone();
    Toggle {
        has: Box::new(move |item| reader.get().has(item)),
        write: Box::new(move |item, is_checked| model.set(model.get().with(item, is_checked))),
    }
}

/// A checkbox with a `true-value`. `unchecked` gives its `false-value`.
pub fn checkbox_pair<T: PartialEq + 'static>(
    model: Model<T>,
    unchecked: impl Fn(&mut Bound) -> Option<T> + 'static,
) -> Toggle<T> {
    let reader = model.clone();
    Toggle {
        has: Box::new(move |item| reader.get() == *item),
        write: Box::new(move |item, is_checked| {
            match if is_checked { Some(item) } else { unchecked(&mut Bound::default()) } {
                Some(value) => model.set(value),
                None => warn_of_misfit(),
            }
        }),
    }
}

pub fn radio<T: PartialEq + 'static>(model: Model<T>) -> Toggle<T> {
    let reader = model.clone();
    Toggle {
        has: Box::new(move |item| reader.get() == *item),
        write: Box::new(move |item, _| model.set(item)),
    }
}

/// With a `type` that is known only at run time, the model's type tells what the control is.
impl<T: Checked> Model<T> {
    pub fn toggle_by_type(self) -> Toggle<T::Item> {
        checkbox(self)
    }
}

pub trait TypedToggle<T> {
    fn toggle_by_type(self) -> Toggle<T>;
}

impl<T: PartialEq + 'static> TypedToggle<T> for Model<T> {
    fn toggle_by_type(self) -> Toggle<T> {
        radio(self)
    }
}

pub(super) fn warn_of_misfit() {
    warn("motet: the chosen value does not fit the type of its `v-model`, which stays as it was");
}

impl<I: 'static> Toggle<I> {
    pub fn item_type(&self) -> ItemType<I> {
        ItemType::NEW
    }

    /// `value` gives what the control stands for, and writes its `value` attribute if that is
    /// bound.
    pub fn bind(self, nodes: &Nodes<'_>, number: u32, value: ReadValue<I>) {
        bind(nodes.cx, nodes.id(number), Rc::new((self, value)));
    }

    pub fn bind_flag(self, nodes: &Nodes<'_>, number: u32)
    where
        I: NeedsNoValue,
    {
        self.bind(nodes, number, Box::new(|_| Some(I::VALUE)));
    }
}

trait Control {
    fn is_checked(&self, text: &mut Bound) -> bool;
    fn write(&self, is_checked: bool);
}

impl<I> Control for (Toggle<I>, ReadValue<I>) {
    fn is_checked(&self, text: &mut Bound) -> bool {
        self.1(text).is_some_and(|item| (self.0.has)(&item))
    }

    fn write(&self, is_checked: bool) {
        match self.1(&mut Bound::default()) {
            Some(item) => (self.0.write)(item, is_checked),
            None => warn_of_misfit(),
        }
    }
}

#[inline(never)]
fn bind(cx: &Cx, node: NodeId, control: Rc<dyn Control>) {
    let (host, writer) = (cx.host.clone(), control.clone());
    let write = move || writer.write(host.get(node, Property::CHECKED).is_true());
    on(cx, node, "change", Box::new(write));
    let (host, mut shown) = (cx.host.clone(), Bound::default());
    render_effect(move || {
        let mut text = Bound::default();
        let is_checked = control.is_checked(&mut text);
        if text != shown {
            host.set_attribute(node, "value", text.as_text());
            shown = text;
        }
        host.set(node, Property::CHECKED, &Value::Bool(is_checked));
    });
}
