//! The rules for the names and the words on a component's tag.

use crate::{
    ast::{Attribute, AttributeKind, Code, Element, KeywordProp, Name},
    diagnostics::Diagnostics,
};

pub fn check(tag: &mut Element, diagnostics: &mut Diagnostics) {
    for position in 0..tag.attributes.len() {
        let attribute = &tag.attributes[position];
        names(attribute, diagnostics);
        if let Some(error) = unknown_keyword(tag, attribute)
            && let Some(value) = &mut tag.attributes[position].value
        {
            value.code = Some(Code::Expression(diagnostics.fail(error).into()));
        }
    }
    let templates = tag.children.iter().filter(|child| child.fills_slot());
    let slots = templates.flat_map(|child| child.elements()).filter_map(Element::slot);
    for slot in slots.chain(tag.slot()) {
        declarable(&slot.name, diagnostics);
    }
}

fn names(attribute: &Attribute, diagnostics: &mut Diagnostics) {
    match attribute.kind {
        AttributeKind::Bind if !attribute.modifiers.is_empty() => {}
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

fn unknown_keyword(tag: &Element, attribute: &Attribute) -> Option<syn::Error> {
    let (name, given) = (&attribute.name.text, attribute.text());
    let prop = KeywordProp::of(tag, attribute).filter(|prop| prop.variant(given).is_none())?;
    let [(first, _), (second, _)] = prop.words;
    let message = format!("`{name}` takes `{first}` or `{second}`, not `{given}`");
    Some(syn::Error::new(attribute.value.as_ref()?.span, message))
}
