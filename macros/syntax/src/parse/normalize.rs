//! Reads an element as the HTML parser or Vue would: its names, and the tags that it implies.

use crate::{
    ast::{Attribute, AttributeKind, Element, Name, Node, TagKind},
    html,
};
use proc_macro2::Ident;
use quote::ToTokens;

/// The components that Vue's users also write in lower case.
const BUILT_INS: [(&str, &str); 7] = [
    ("keep-alive", "KeepAlive"),
    ("router-link", "RouterLink"),
    ("router-view", "RouterView"),
    ("suspense", "Suspense"),
    ("teleport", "Teleport"),
    ("transition", "Transition"),
    ("transition-group", "TransitionGroup"),
];

/// What a tag is that is neither in PascalCase nor a path.
pub fn kind_of(tag: &str) -> TagKind {
    match tag {
        "template" => TagKind::Group,
        "slot" => TagKind::Slot,
        "component" => TagKind::Dynamic,
        _ => TagKind::Native,
    }
}

/// For an element whose content is complete. `is_raw` is true inside `v-pre`.
pub fn element(element: &mut Element, is_raw: bool) {
    let tag = &element.name.text;
    if let Some((_, name)) = BUILT_INS.iter().find(|(lower, _)| lower == tag && !is_raw) {
        element.kind = TagKind::Component(Ident::new(name, element.name.span).into_token_stream());
        element.name.text = (*name).into();
    }
    let is_plain = |attribute: &Attribute| {
        !matches!(attribute.kind, AttributeKind::Directive(_) | AttributeKind::Slot)
            && !attribute.is_named("key")
    };
    let attributes = &element.attributes;
    if element.name.text == "template" && !attributes.is_empty() && attributes.iter().all(is_plain)
    {
        make_inert(element);
    }
    if matches!(element.kind, TagKind::Native) {
        standardize_names(element);
        add_implied_parents(element);
    }
}

/// Makes a `<template>` HTML's own, and so too each `<slot>` in it.
pub fn make_inert(template: &mut Element) {
    fn free_slots(nodes: &mut [Node]) {
        for node in nodes {
            let Node::Element(element) = node else { continue };
            if matches!(element.kind, TagKind::Slot) {
                element.kind = TagKind::Native;
            }
            free_slots(&mut element.children);
        }
    }
    template.kind = TagKind::Native;
    free_slots(&mut template.children);
}

fn standardize_names(element: &mut Element) {
    let tag = &mut element.name.text;
    if html::is_prefixed(tag) {
        tag.make_ascii_lowercase();
    } else if !tag.contains('-')
        && !html::is_element(tag)
        && let Some(standard) = html::standard_element(tag)
    {
        *tag = standard.into();
    }
    let is_custom = element.is_custom_element();
    for attribute in &mut element.attributes {
        // A custom element's binding may name a property, whose case counts.
        let is_attribute = match attribute.kind {
            AttributeKind::Fixed => true,
            AttributeKind::Bind => !is_custom && attribute.modifiers.is_empty(),
            _ => false,
        };
        let name = &mut attribute.name.text;
        if is_attribute && let Some(standard) = html::standard_attribute(&element.name.text, name) {
            *name = standard;
        }
    }
}

/// The element that the parser would put between `parent` and all that `node` renders.
fn implied_around(parent: &str, node: &Node) -> Option<&'static str> {
    node.elements().into_iter().find_map(|element| match element.kind {
        TagKind::Native => html::implied_parent(parent, &element.name.text),
        TagKind::Group => element.children.iter().find_map(|it| implied_around(parent, it)),
        _ => None,
    })
}

/// Whether `node` may render a part of a table that ends an implied one.
fn ends_implied(node: &Node) -> bool {
    node.elements().into_iter().any(|element| match element.kind {
        TagKind::Native => !["script", "style", "template"].contains(&element.name.text.as_str()),
        TagKind::Group => element.children.iter().any(ends_implied),
        _ => false,
    })
}

/// Wraps the rows of a `<table>` in a `<tbody>`, so that a server's page parses to the same tree.
fn add_implied_parents(parent: &mut Element) {
    let tag = &parent.name.text;
    if parent.children.iter().all(|child| implied_around(tag, child).is_none()) {
        return;
    }
    let (mut children, mut open) = (Vec::new(), None::<Element>);
    let finish = |mut implied: Element| {
        add_implied_parents(&mut implied);
        Node::Element(implied)
    };
    for child in std::mem::take(&mut parent.children) {
        let wanted = implied_around(tag, &child);
        let ends = |implied: &mut Element| match wanted {
            Some(wanted) => wanted != implied.name.text,
            None => ends_implied(&child),
        };
        children.extend(open.take_if(ends).map(finish));
        open = open.or(wanted.map(|text| Element {
            name: Name { text: text.into(), span: parent.name.span },
            kind: TagKind::Native,
            attributes: Vec::new(),
            children: Vec::new(),
            place: parent.place.clone(),
        }));
        open.as_mut().map_or(&mut children, |implied| &mut implied.children).push(child);
    }
    children.extend(open.map(finish));
    parent.children = children;
}
