//! The value of a binding, in one type for all.

use crate::{
    host::{Element, Object, Value},
    view::text::{Displayed, Optional, Text, append},
};
use std::fmt::Display;

/// Text that its author vouches for. Bound to `href` and its kin it may be a `javascript:` URL, and
/// bound to `srcdoc` it is markup. Never wrap users' data in it.
#[derive(Clone, Debug, PartialEq, Eq)]
#[deny(missing_docs, missing_debug_implementations)]
pub struct Trusted<T>(pub T);

/// An attribute that is written with no value.
#[derive(Clone, Copy)]
pub struct Bare;

#[derive(Clone, Default, PartialEq)]
pub struct Bound {
    pub(crate) text: String,
    pub(crate) kind: Kind,
    /// `v-show` is false. It is apart from the text so that it wins over every other style.
    pub(crate) hidden: bool,
    /// Counts the changes to the source of what a user can edit, so that each is applied.
    pub(crate) revision: u32,
}

#[derive(Clone, Default, PartialEq)]
pub(crate) enum Kind {
    #[default]
    Absent,
    Text,
    Trusted,
    Bool(bool),
    /// The bits of an `f64`, so that NaN equals NaN.
    Number(u64),
    Object(Boxed),
}

impl Kind {
    fn number(number: f64) -> Self {
        Self::Number(if number.is_nan() { f64::NAN } else { number }.to_bits())
    }
}

/// An object of the host. Its comparison comes with it, to be only in the apps that bind one.
#[derive(Clone)]
pub(crate) struct Boxed(std::rc::Rc<Object>, fn(&Object, &Object) -> bool);

impl PartialEq for Boxed {
    fn eq(&self, other: &Self) -> bool {
        (self.1)(&self.0, &other.0)
    }
}

impl Bound {
    /// An absent value that has the room of an empty string.
    pub(crate) fn reusing(text: String) -> Self {
        Self { text, ..Self::default() }
    }

    pub(crate) fn clear(&mut self) {
        self.text.clear();
        self.kind = Kind::Absent;
    }

    /// Writes what differs for any two values that are shown as text: nothing for an absent one.
    pub(crate) fn describe(&self, out: &mut Text) {
        if let Some(text) = self.as_text() {
            out.push(if matches!(self.kind, Kind::Trusted) { "!" } else { "=" });
            out.push(text);
        }
    }

    pub(crate) fn as_text(&self) -> Option<&str> {
        (!matches!(self.kind, Kind::Absent)).then_some(&self.text)
    }

    /// As a boolean attribute reads it.
    pub(crate) fn is_on(&self) -> bool {
        self.as_text().is_some_and(|text| text != "false")
    }

    pub(crate) fn to_value(&self) -> Value {
        match &self.kind {
            Kind::Absent => Value::Null,
            Kind::Text | Kind::Trusted => Value::Text(self.text.clone()),
            Kind::Bool(value) => Value::Bool(*value),
            Kind::Number(value) => Value::Number(f64::from_bits(*value)),
            Kind::Object(object) => Value::Node(object.0.id()),
        }
    }

    #[inline]
    pub fn set<M>(&mut self, value: &(impl AttributeValue<M> + ?Sized)) {
        value.write(self);
    }

    pub fn set_typed(&mut self, value: &(impl PropertyValue + ?Sized)) {
        value.write_typed(self);
    }

    #[inline(never)]
    fn put(&mut self, kind: Kind, text: &dyn Display) {
        self.kind = kind;
        append(&mut self.text, text);
    }
}

/// The marker `M` lets the impls overlap; rustc infers it.
#[diagnostic::on_unimplemented(
    message = "`{Self}` cannot be an attribute's value, as it has no `Display`",
    label = "expected a `Display` value or an `Option` of one"
)]
pub trait AttributeValue<M> {
    fn write(&self, out: &mut Bound);
}

#[diagnostic::do_not_recommend]
impl<T: Display + ?Sized> AttributeValue<Displayed> for T {
    #[inline]
    fn write(&self, out: &mut Bound) {
        out.put(Kind::Text, &self);
    }
}

#[diagnostic::do_not_recommend]
impl<T: AttributeValue<M>, M> AttributeValue<(Optional, M)> for Option<T> {
    fn write(&self, out: &mut Bound) {
        self.iter().for_each(|value| value.write(out));
    }
}

#[diagnostic::do_not_recommend]
impl<T: Display> AttributeValue<Optional> for &Option<T> {
    fn write(&self, out: &mut Bound) {
        self.iter().for_each(|value| out.put(Kind::Text, value));
    }
}

#[diagnostic::do_not_recommend]
impl<T: Display> AttributeValue<()> for Trusted<T> {
    fn write(&self, out: &mut Bound) {
        out.put(Kind::Trusted, &self.0);
    }
}

#[diagnostic::do_not_recommend]
impl AttributeValue<()> for Bare {
    fn write(&self, out: &mut Bound) {
        out.kind = Kind::Text;
    }
}

#[diagnostic::on_unimplemented(
    message = "`{Self}` cannot be a DOM property's value",
    label = "expected a string, a number, a `bool`, a host object, or an `Option` of one"
)]
pub trait PropertyValue {
    fn write_typed(&self, out: &mut Bound);
}

macro_rules! property_values {
    ($($($type:ty),* => |$value:ident| $kind:expr;)*) => {$($(
        impl PropertyValue for $type {
            #[allow(clippy::unnecessary_cast, reason = "one arm serves every number")]
            fn write_typed(&self, out: &mut Bound) {
                let $value = self;
                out.put($kind, &$value);
            }
        }
    )*)*};
}

property_values! {
    str, String, char => |text| Kind::Text;
    bool => |value| Kind::Bool(*value);
    i8, i16, i32, i64, isize, u8, u16, u32, u64, usize, f32, f64 =>
        |number| Kind::number(*number as f64);
}

impl PropertyValue for Object {
    fn write_typed(&self, out: &mut Bound) {
        out.kind = Kind::Object(Boxed(self.clone().into(), Self::eq));
    }
}

impl PropertyValue for Element {
    fn write_typed(&self, out: &mut Bound) {
        Object::write_typed(self, out);
    }
}

impl<T: Display> PropertyValue for Trusted<T> {
    fn write_typed(&self, out: &mut Bound) {
        out.put(Kind::Trusted, &self.0);
    }
}

impl<T: PropertyValue + ?Sized> PropertyValue for &T {
    fn write_typed(&self, out: &mut Bound) {
        T::write_typed(self, out);
    }
}

impl<T: PropertyValue> PropertyValue for Option<T> {
    fn write_typed(&self, out: &mut Bound) {
        self.iter().for_each(|value| value.write_typed(out));
    }
}
