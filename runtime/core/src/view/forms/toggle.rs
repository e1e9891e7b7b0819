//! Checkboxes and radio buttons.

use super::{
    choice::{ItemType, Unused},
    control::{self, Behaviour, Occasion},
    on,
};
use crate::{
    host::{Host, NodeId, Property, Value},
    reactive::{for_edit, warn},
    view::{Cx, Model, Nodes, attributes::Bound},
};
use std::{
    cell::{Cell, RefCell},
    rc::Rc,
};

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
type Empty<I> = fn() -> Option<I>;

/// A model, as a control that stands for an `I` sees it.
pub struct Toggle<I> {
    has: Box<dyn Fn(&I) -> bool>,
    write: Box<dyn Fn(I, bool)>,
    /// Only a radio has it.
    empty: Option<Empty<I>>,
}

pub fn checkbox<T: Checked>(model: Model<T>) -> Toggle<T::Item> {
    let reader = model.clone();
    Toggle {
        has: Box::new(move |item| reader.get().has(item)),
        write: Box::new(move |item, is_checked| model.set(model.latest().with(item, is_checked))),
        empty: None,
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
        empty: None,
    }
}

pub fn radio<T: PartialEq + 'static>(model: Model<T>, empty: Empty<T>) -> Toggle<T> {
    let reader = model.clone();
    Toggle {
        has: Box::new(move |item| reader.get() == *item),
        write: Box::new(move |item, _| model.set(item)),
        empty: Some(empty),
    }
}

/// With a `type` that is known only at run time, the model's type tells what the control is.
impl<T: Checked> Model<T> {
    pub fn toggle_by_type(self, _: Empty<T>) -> Toggle<T::Item> {
        checkbox(self)
    }
}

pub trait TypedToggle<T> {
    fn toggle_by_type(self, empty: Empty<T>) -> Toggle<T>;
}

impl<T: PartialEq + 'static> TypedToggle<T> for Model<T> {
    fn toggle_by_type(self, empty: Empty<T>) -> Toggle<T> {
        radio(self, empty)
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
        bind(nodes.cx, nodes.id(number), self.empty.is_some(), Box::new((self, value)));
    }

    pub fn bind_flag(self, nodes: &Nodes<'_>, number: u32)
    where
        I: NeedsNoValue,
    {
        self.bind(nodes, number, Box::new(|_| Some(I::VALUE)));
    }
}

/// A toggle of any type, with what its control stands for.
trait ToggleModel {
    fn is_checked(&self, text: &mut Bound) -> bool;
    fn write(&self, is_checked: bool);
}

impl<I> ToggleModel for (Toggle<I>, ReadValue<I>) {
    fn is_checked(&self, text: &mut Bound) -> bool {
        self.1(text).is_some_and(|item| (self.0.has)(&item))
    }

    fn write(&self, is_checked: bool) {
        // Only a reset unchecks a radio and checks no other.
        if let Some(empty) = self.0.empty.filter(|_| !is_checked) {
            return empty().into_iter().for_each(|empty| (self.0.write)(empty, true));
        }
        match self.1(&mut Bound::default()) {
            Some(item) => (self.0.write)(item, is_checked),
            None => warn_of_misfit(),
        }
    }
}

struct ToggleControl {
    host: Rc<dyn Host>,
    node: NodeId,
    model: Box<dyn ToggleModel>,
    is_radio: bool,
    shown: RefCell<Bound>,
    /// As the model or the user last left it.
    was_checked: Cell<bool>,
}

impl ToggleControl {
    #[inline(never)]
    fn is_checked(&self) -> bool {
        self.host.get(self.node, Property::CHECKED).is_true()
    }

    fn is_held(&self) -> bool {
        for_edit(|| self.model.is_checked(&mut Bound::default()))
    }
}

impl Behaviour for ToggleControl {
    fn show(&self, occasion: Occasion) {
        let mut text = Bound::default();
        let is_checked = self.model.is_checked(&mut text);
        if text != *self.shown.borrow() {
            self.host.set_attribute(self.node, "value", text.as_text());
            self.shown.replace(text);
        }
        self.host.set(self.node, Property::CHECKED, &Value::Bool(is_checked));
        self.was_checked.set(is_checked);
        // The click that was refused has unchecked another radio, whose model has not changed.
        if self.is_radio && occasion == Occasion::Edit && !is_checked {
            let controls = control::all_controls(&self.host);
            let others =
                controls.iter().filter(|it| it.behaviour.is_radio() && it.node != self.node);
            others.for_each(|other| other.show_again(Occasion::Model));
        }
    }

    fn is_overwritten(&self) -> bool {
        self.is_held() != self.was_checked.get()
    }

    fn take_reset(&self) {
        if self.is_checked() != self.is_held() {
            self.model.write(self.is_checked());
        }
    }

    fn is_radio(&self) -> bool {
        self.is_radio
    }
}

#[inline(never)]
fn bind(cx: &Cx, node: NodeId, is_radio: bool, model: Box<dyn ToggleModel>) {
    let (host, (shown, was_checked)) = (cx.host.clone(), Default::default());
    let toggle = Rc::new(ToggleControl { host, node, model, is_radio, shown, was_checked });
    control::start(cx, node, toggle.clone());
    let write = move || {
        control::edited(&toggle.host, node);
        toggle.was_checked.set(is_radio || toggle.is_checked());
        toggle.model.write(toggle.was_checked.get());
    };
    on(cx, node, "change", Box::new(write));
}
