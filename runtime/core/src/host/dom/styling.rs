//! An element's classes and style.

use super::{Element, Object};
use crate::host::{Method, Property, Value};

/// The classes of an [`Element`].
#[derive(Clone, Debug)]
pub struct ClassList(Option<Object>);

impl ClassList {
    pub(super) fn of(element: &Element) -> Self {
        Self(element.get_object(Property::CLASS_LIST))
    }

    /// Adds a class, unless it is there.
    pub fn add(&self, class: &str) {
        invoke(self.0.as_ref(), Method::ADD, class);
    }

    /// Removes a class.
    pub fn remove(&self, class: &str) {
        invoke(self.0.as_ref(), Method::REMOVE, class);
    }

    /// Adds or removes a class, and tells whether it is there now.
    pub fn toggle(&self, class: &str) -> bool {
        invoke(self.0.as_ref(), Method::TOGGLE, class).is_true()
    }

    /// Whether a class is there.
    pub fn contains(&self, class: &str) -> bool {
        invoke(self.0.as_ref(), Method::CONTAINS, class).is_true()
    }
}

/// The `style` attribute of an [`Element`]. Names are spelled as in CSS.
#[derive(Clone, Debug)]
pub struct InlineStyle(Element);

impl InlineStyle {
    pub(super) fn of(element: &Element) -> Self {
        Self(element.clone())
    }

    /// The value of a declaration, which is empty if there is none.
    pub fn get_property_value(&self, name: &str) -> String {
        property_value(self.0.get_object(Property::STYLE).as_ref(), name)
    }

    /// Sets a declaration. The value may end in `!important`.
    pub fn set_property(&self, name: &str, value: &str) {
        self.0.host().set_style(self.0.id(), name, Some(value));
    }

    /// Removes a declaration.
    pub fn remove_property(&self, name: &str) {
        self.0.host().set_style(self.0.id(), name, None);
    }
}

/// The style that an [`Element`] ends up with.
#[derive(Clone, Debug)]
pub struct ComputedStyle(Option<Object>);

impl ComputedStyle {
    pub(super) fn of(element: &Element) -> Self {
        let window = Object::window(element.host());
        Self(window.call_object(Method::GET_COMPUTED_STYLE, &[Value::Node(element.id())]))
    }

    /// The value of a property, spelled as in CSS. It is empty if the host does not know it.
    pub fn get_property_value(&self, name: &str) -> String {
        property_value(self.0.as_ref(), name)
    }
}

fn property_value(style: Option<&Object>, name: &str) -> String {
    invoke(style, Method::GET_PROPERTY_VALUE, name).into_text().unwrap_or_default()
}

/// A custom renderer need not have these objects.
fn invoke(object: Option<&Object>, method: Method<'_>, argument: &str) -> Value {
    object.map_or(Value::Null, |object| object.invoke(method, &[argument.into()]))
}
