//! The kinds of element that `v-model` binds.

use super::{Attribute, AttributeKind, Element, TagKind};

#[derive(Clone, Copy, PartialEq)]
pub enum Control {
    Text,
    Checkbox,
    /// A checkbox with `true-value` or `false-value`.
    Pair,
    Radio,
    Select,
    /// Its kind is known only at run time, so the model's type decides: it has no `value`.
    AnyField,
    /// The same with a `value`: a checkbox or a radio.
    AnyToggle,
}

/// Why an element can have no `v-model`.
pub(crate) enum NoModel {
    File,
    Button,
    NoValue,
}

impl Control {
    /// What kind of control the element is, or why it can have no `v-model`.
    pub(crate) fn of(element: &Element) -> Result<Self, NoModel> {
        let has = |name| element.attribute(name).is_some();
        let is_pair = has("true-value") || has("false-value");
        let any = match is_pair {
            true => Self::Pair,
            false if has("value") => Self::AnyToggle,
            false => Self::AnyField,
        };
        Ok(match (element.name.text.as_str(), element.attribute("type")) {
            _ if element.is_custom_element() || matches!(element.kind, TagKind::Dynamic) => any,
            ("select", _) => Self::Select,
            ("input", Some(kind)) if kind.kind == AttributeKind::Bind => any,
            ("input", None) if element.attributes.iter().any(Attribute::is_spread) => any,
            ("input", Some(kind)) => match kind.text().to_ascii_lowercase().as_str() {
                "checkbox" if is_pair => Self::Pair,
                "checkbox" => Self::Checkbox,
                "radio" => Self::Radio,
                "file" => return Err(NoModel::File),
                "button" | "submit" | "reset" | "image" => return Err(NoModel::Button),
                _ => Self::Text,
            },
            ("input" | "textarea", _) => Self::Text,
            _ => return Err(NoModel::NoValue),
        })
    }
}

impl Element {
    /// What kind of control it is, if it has a `v-model`.
    pub fn control(&self) -> Option<Control> {
        self.directive("model").and_then(|_| Control::of(self).ok())
    }
}
