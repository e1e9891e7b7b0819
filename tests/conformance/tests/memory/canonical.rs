//! The canonical form of a page, as `traces/page/serialize.mjs` writes it in a browser.

use motet::host::Namespace;
use motet::testing::{Page, TestElement, TestNode};
use std::collections::BTreeSet;

const CONTROLS: [&str; 4] = ["input", "textarea", "select", "option"];
const STATE_ATTRIBUTES: [&str; 5] = ["value", "checked", "selected", "true-value", "false-value"];

pub fn canonical(page: &Page) -> String {
    let (app, overlay) = (children(&page.container()), children(&page.find("#overlay")));
    if overlay.is_empty() { app } else { format!("{app}<#overlay>{overlay}</#overlay>") }
}

fn children(parent: &TestElement) -> String {
    let write = |node| match node {
        TestNode::Text(text) => escape(&text),
        TestNode::Element(child) => element(&child),
        other => panic!("{other:?} has no canonical form"),
    };
    parent.child_nodes().into_iter().map(write).collect()
}

fn element(element: &TestElement) -> String {
    let prefix = if element.namespace() == Namespace::Svg { "svg:" } else { "" };
    let tag = element.tag();
    let mut attributes = element.attrs();
    attributes.sort();
    let attributes: String =
        attributes.iter().filter_map(|(name, value)| attribute(tag, name, value)).collect();
    let content = if tag == "textarea" { String::new() } else { children(element) };
    format!("<{prefix}{tag}{attributes}{}>{content}</{prefix}{tag}>", live_state(element))
}

fn attribute(tag: &str, name: &str, value: &str) -> Option<String> {
    if name.starts_with("data-v-") || CONTROLS.contains(&tag) && STATE_ATTRIBUTES.contains(&name) {
        return None;
    }
    let value = match name {
        "class" => join(value.split_ascii_whitespace().map(String::from).collect())?,
        "style" => {
            let declarations = value.split(';').filter_map(|part| part.split_once(':'));
            let write = |(name, value): (&str, &str)| format!("{}: {};", name.trim(), value.trim());
            join(declarations.map(write).collect())?
        }
        _ => value.to_owned(),
    };
    Some(format!(" {name}=\"{}\"", escape(&value)))
}

fn join(parts: BTreeSet<String>) -> Option<String> {
    parts.into_iter().reduce(|all, part| all + " " + &part)
}

fn live_state(element: &TestElement) -> String {
    let mut state = match element.tag() {
        "input" | "textarea" | "option" => format!(" .value=\"{}\"", escape(&element.value())),
        _ => String::new(),
    };
    let flags = [
        (" .checked", element.is_checked()),
        (" .selected", element.is_selected()),
        (" .focused", element.is_focused()),
    ];
    state.extend(flags.into_iter().filter_map(|(flag, is_on)| is_on.then_some(flag)));
    state
}

fn escape(text: &str) -> String {
    let entities =
        [('&', "&amp;"), ('<', "&lt;"), ('>', "&gt;"), ('"', "&quot;"), ('\u{a0}', "&nbsp;")];
    entities.iter().fold(text.to_owned(), |text, (from, to)| text.replace(*from, to))
}
