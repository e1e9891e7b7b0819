//! What a form control needs when its `value` does not come from a `v-model`.

use motet_syntax::ast::{Attribute, AttributeKind, Element, TagKind};

/// Whether the element may be one whose state a user changes.
pub fn may_be_control(element: &Element) -> bool {
    !matches!(element.kind, TagKind::Native)
        || element.is_custom_element()
        || matches!(element.name.text.as_str(), "input" | "textarea" | "select" | "option")
}

/// Whether the attribute binds state that a user changes.
pub fn is_live(element: &Element, attribute: &Attribute) -> bool {
    attribute.kind == AttributeKind::Bind
        && may_be_control(element)
        && !attribute.has_modifier("attr")
        && matches!(attribute.name.text.as_str(), "value" | "checked" | "selected")
}

/// Whether a fixed attribute that is given to an existing element must set its property too.
pub fn sets_property(fixed: &Attribute) -> bool {
    match fixed.name.text.as_str() {
        // A binding would read "false" as off, while in HTML any text is on.
        "checked" | "selected" | "muted" | "indeterminate" => fixed.text() != "false",
        name => name == "value",
    }
}

/// Whether this is a fixed attribute that the skeleton cannot hold. A textarea, a select and an
/// output read `value` only as a property, as an input does `indeterminate`, and a range clamps
/// its value to the limits that it has so far.
pub fn is_set_late(element: &Element, attribute: &Attribute) -> bool {
    let is_range = |kind: &Attribute| {
        kind.kind == AttributeKind::Fixed && kind.text().eq_ignore_ascii_case("range")
    };
    attribute.kind == AttributeKind::Fixed
        && match (element.name.text.as_str(), attribute.name.text.as_str()) {
            ("input", "indeterminate") => true,
            _ if element.directive("model").is_some() => false,
            ("textarea" | "select", "value") => true,
            ("output", "value") => element.children.is_empty(),
            ("input", "value") => element.attribute("type").is_some_and(is_range),
            _ => false,
        }
}

/// Whether anything can spoil the element's value after it is set. `inherits` tells that a parent's
/// attributes may fall through to it.
pub fn is_kept(element: &Element, inherits: bool) -> bool {
    let binds =
        |name: &&str| element.attribute(name).is_some_and(|it| it.kind == AttributeKind::Bind);
    let has_value = (element.attribute("value"))
        .is_some_and(|value| is_live(element, value) || is_set_late(element, value));
    let is_open = inherits || element.attributes.iter().any(Attribute::is_spread);
    let has_limit = ["type", "min", "max", "step"].iter().any(binds);
    element.directive("model").is_none()
        && match element.name.text.as_str() {
            _ if matches!(element.kind, TagKind::Dynamic) => has_value && (is_open || has_limit),
            "input" => is_open || has_value && has_limit,
            "textarea" => is_open || has_value,
            "select" => is_open || has_value || ["multiple", "size"].iter().any(binds),
            _ => false,
        }
}
