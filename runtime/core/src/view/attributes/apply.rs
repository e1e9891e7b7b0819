//! How a value reaches the host. The way is chosen by name at compile time, so an app holds only
//! the ways that it uses.

use super::{
    bound::{Bound, Kind},
    style::apply_style,
    target::{Apply, Target},
};
use crate::{
    host::{Method, Object, Property, Value},
    reactive::warn,
    view::thread_state::CLASS_OBSERVER,
};
use motet_formats::BOOLEAN_ATTRIBUTES;

/// The attribute is only the initial state of these; the property is the live one.
const LIVE_BOOLEAN: &str = "checked selected muted indeterminate";
/// Properties of every element that would turn an absent value into the text "null".
const TEXT_PROPERTY: &str = "id title lang dir slot part nonce autocapitalize";
/// Properties that cannot take their attribute's text. Most would read "false" or "no" as true.
const UNLIKE_ATTRIBUTE: &str =
    "draggable spellcheck translate autocorrect hidden inert autofocus form";
const URL: &str = "href xlink:href src action formaction formAction data";

/// Whether `name` is one of the words of `list`, in any case.
const fn is_among(name: &str, list: &str) -> bool {
    let (name, mut rest) = (name.as_bytes(), list.as_bytes());
    while !rest.is_empty() {
        let mut length = 0;
        while length < rest.len() && rest[length] != b' ' {
            length += 1;
        }
        if rest.split_at(length).0.eq_ignore_ascii_case(name) {
            return true;
        }
        rest = rest.split_at(if length < rest.len() { length + 1 } else { length }).1;
    }
    false
}

/// Whether the attribute is absent when it is given `false`.
pub(super) fn is_boolean(name: &str) -> bool {
    is_among(name, BOOLEAN_ATTRIBUTES) || is_among(name, LIVE_BOOLEAN)
}

/// The way that Vue would take for `name`.
pub const fn apply_for(name: &str) -> Apply {
    if is_among(name, "style") {
        apply_style
    } else if is_among(name, "class") {
        apply_class
    } else if is_among(name, "value") {
        apply_value
    } else if is_among(name, LIVE_BOOLEAN) {
        apply_live_boolean
    } else if is_among(name, BOOLEAN_ATTRIBUTES) {
        apply_boolean
    } else if is_among(name, URL) || is_among(name, "srcdoc") {
        apply_attribute
    } else {
        apply_text
    }
}

/// Sets an attribute as it is.
pub fn apply_text(target: &Target<'_>, value: &Bound, _: &Bound) {
    target.set_attribute(value.as_text());
}

fn apply_class(target: &Target<'_>, value: &Bound, old: &Bound) {
    apply_text(target, value, old);
    if let Some(observer) = CLASS_OBSERVER.get() {
        observer();
    }
}

fn apply_boolean(target: &Target<'_>, value: &Bound, _: &Bound) {
    // Other text stays, for `hidden="until-found"`.
    target.set_attribute(value.is_on().then_some(if value.text == "true" {
        ""
    } else {
        &value.text
    }));
}

fn apply_live_boolean(target: &Target<'_>, value: &Bound, old: &Bound) {
    if target.name != "indeterminate" {
        apply_boolean(target, value, old);
    }
    target.set_property(&Value::Bool(value.is_on()));
}

fn apply_value(target: &Target<'_>, value: &Bound, old: &Bound) {
    // A number field that holds `-` has an empty value, and writing that would erase it.
    let is_shown = value.revision != old.revision
        && value.text == old.text
        && target.host.get(target.node, Property::VALUE).into_text().as_ref() == Some(&value.text);
    if !is_shown {
        target.set_property(&Value::Text(value.text.clone()));
    }
    target.set_attribute(value.as_text());
}

/// Sets an attribute as text, unless the browser would run it.
pub fn apply_attribute(target: &Target<'_>, value: &Bound, _: &Bound) {
    target.set_attribute(value.as_text().filter(|_| is_inert(target.name, value)));
}

pub fn apply_property(target: &Target<'_>, value: &Bound, _: &Bound) {
    if is_inert(target.name, value) {
        target.set_property(&value.to_value());
    } else {
        target.set_attribute(None);
    }
}

/// `v-html`.
pub fn apply_html(target: &Target<'_>, value: &Bound, _: &Bound) {
    target.host.set(target.node, Property::INNER_HTML, &Value::Text(value.text.clone()));
}

/// A custom element gets a property if it has one of that name, and an attribute if not.
pub fn apply_to_custom_element(target: &Target<'_>, value: &Bound, old: &Bound) {
    let mut words = target.name.split('-');
    let mut name = String::from(words.next().unwrap_or_default());
    for word in words {
        let (first, rest) = word.split_at_checked(1).unwrap_or(("", word));
        name.extend([&first.to_ascii_uppercase(), rest]);
    }
    let arguments = [Value::Node(target.node), Value::Text(name.clone())];
    let reflect = Object::window(target.host).get_object(Property("Reflect"));
    let has_property = match value.kind {
        Kind::Bool(_) => true,
        Kind::Absent if is_among(&name, TEXT_PROPERTY) => false,
        _ => !is_among(&name, UNLIKE_ATTRIBUTE),
    };
    if matches!(value.kind, Kind::Object(_))
        || has_property
            && reflect.is_some_and(|reflect| reflect.call(Method("has"), &arguments).is_true())
    {
        apply_property(&Target { name: &name, ..*target }, value, old);
    } else {
        apply_for(target.name)(target, value, old);
    }
}

fn is_inert(name: &str, value: &Bound) -> bool {
    let runs = match value.kind {
        Kind::Absent | Kind::Trusted => false,
        _ => is_among(name, "srcdoc") || is_among(name, URL) && is_script_url(&value.text),
    };
    if runs {
        warn(
            &[
                "motet: a bound `",
                name,
                "` could run as script and was left out; see `motet::Trusted`",
            ]
            .concat(),
        );
    }
    !runs
}

/// Reads the scheme as the URL standard does: past leading blanks and controls, and with tabs and
/// line breaks left out.
fn is_script_url(url: &str) -> bool {
    let mut bytes =
        url.bytes().skip_while(|&byte| byte <= b' ').filter(|byte| !b"\t\n\r".contains(byte));
    b"javascript:"
        .iter()
        .all(|wanted| bytes.next().is_some_and(|byte| byte.eq_ignore_ascii_case(wanted)))
}
