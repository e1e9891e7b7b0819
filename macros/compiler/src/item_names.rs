//! The names of the items that are generated for a component.
//!
//! rustc prints a type's whole path unless its name is unique. So whatever an error can show is
//! named after its component, as `CardProps` is.

use crate::hygiene::{generated, local};
use motet_syntax::ast::{Component, Field, Signature};
use proc_macro2::Ident;
use syn::ext::IdentExt;

pub fn plain_name(name: &Ident) -> String {
    name.unraw().to_string()
}

pub fn numbered(stem: &str, count: usize) -> Vec<Ident> {
    (0..count).map(|number| local(&format!("{stem}{number}"))).collect()
}

/// The struct of a slot's arguments.
pub fn arguments_of(component: &Ident, slot: &Signature) -> Ident {
    let slot = slot.is_like.as_ref().unwrap_or(&slot.name);
    let name = format!("{}_{}_arguments", plain_name(component), plain_name(slot));
    Ident::new(&name, generated(slot.span()))
}

/// The struct of a model's modifiers.
pub fn modifiers_of(component: &Component, model: &Field) -> Ident {
    named_after(component, &format!("_{}_modifiers", plain_name(&model.name)))
}

/// The component's name with `role` after it.
pub fn named_after(component: &Component, role: &str) -> Ident {
    let name = &component.name;
    Ident::new(&format!("{}{role}", plain_name(name)), generated(name.span()))
}

/// The component's name and `name`, with `joint` between them.
pub fn joined(component: &Component, joint: &str, name: &Ident) -> Ident {
    let text = format!("{}{joint}{}", plain_name(&component.name), plain_name(name));
    Ident::new(&text, generated(name.span()))
}

/// The key of a prop, a model, an event or a slot, in the module of its section.
pub fn key(component: &Component, name: &Ident) -> Ident {
    joined(component, "_", name)
}

/// The trait that holds once an input with no default is given.
pub fn requirement(component: &Component, input: &Field) -> Ident {
    joined(component, "Needs_", &input.name)
}

/// The event that `@update:name` listens to.
pub fn update_event(model: &Field) -> Ident {
    Ident::new(&format!("update_{}", plain_name(&model.name)), generated(model.name.span()))
}
