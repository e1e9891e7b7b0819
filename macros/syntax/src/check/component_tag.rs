//! The rules for the names on a component's tag.

use crate::{
    ast::{Attribute, AttributeKind, Element, Name},
    diagnostics::Diagnostics,
};

pub fn check(tag: &Element, diagnostics: &mut Diagnostics) {
    tag.attributes.iter().for_each(|attribute| names(attribute, diagnostics));
    let templates = tag.children.iter().filter(|child| child.fills_slot());
    let slots = templates.flat_map(|child| child.elements()).filter_map(Element::slot);
    for slot in slots.chain(tag.slot()) {
        declarable(&slot.name, diagnostics);
    }
}

fn names(attribute: &Attribute, diagnostics: &mut Diagnostics) {
    match attribute.kind {
        AttributeKind::Bind if !attribute.modifiers.is_empty() => {}
        AttributeKind::On if attribute.computed_name.is_some() => diagnostics.error(
            attribute.span,
            "on a component an event's name is fixed, as in `@saved`, so that its payload is known",
        ),
        AttributeKind::Fixed | AttributeKind::Bind | AttributeKind::On => {
            declarable(&attribute.name, diagnostics)
        }
        _ if attribute.is_directive("model") => {
            if let Some(name) = &attribute.computed_name {
                diagnostics.error(
                    name.span,
                    "a model's name is fixed, as in `v-model:open`, so that its type is known",
                );
            }
            declarable(&attribute.name, diagnostics);
            attribute.modifiers.iter().for_each(|name| declarable(name, diagnostics));
        }
        _ => {}
    }
}

fn declarable(name: &Name, diagnostics: &mut Diagnostics) {
    if !name.text.is_empty() && name.ident("").is_none() {
        let message = format!("no component can declare `{}`, as it is no Rust name", name.text);
        diagnostics.error(name.span, message);
    }
}
