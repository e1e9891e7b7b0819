//! The rules for a component's declarations.

use crate::{
    ast::{Component, Field},
    diagnostics::Diagnostics,
};
use proc_macro2::Ident;

/// Also drops what is declared twice, which would otherwise be reported again by rustc.
pub fn check(component: &mut Component, diagnostics: &mut Diagnostics) {
    let name = &component.name;
    if !name.to_string().starts_with(char::is_uppercase) {
        diagnostics.error(
            name.span(),
            format!("`{name}` must start with a capital, or a template takes it for an HTML tag"),
        );
    }
    if let Some(lifetime) = component.generics.lifetimes().next() {
        diagnostics.error_on(
            lifetime,
            "a component outlives its caller, so it takes no lifetime; pass owned values",
        );
    }
    let signatures = component.slots.iter_mut().flat_map(|slot| &mut slot.parameters);
    let fields = [&mut component.props, &mut component.models, &mut component.expose];
    for Field { name, ty, .. } in fields.into_iter().flatten().chain(signatures) {
        if matches!(ty, syn::Type::Infer(_)) {
            diagnostics
                .error(name.span(), format!("`{name}` needs a type, as in `{name}: String`"));
            *ty = syn::parse_quote!(::std::string::String);
        }
    }
    let mut inputs = Vec::new();
    component.props.retain(|prop| {
        is_usable(&prop.name, diagnostics) && is_new(&prop.name, &mut inputs, diagnostics)
    });
    component.models.retain(|model| {
        is_usable(&model.name, diagnostics) && is_new(&model.name, &mut inputs, diagnostics)
    });
    let mut events = Vec::new();
    component.emits.retain(|event| {
        let clashes =
            component.models.iter().any(|model| event.name == format!("update_{}", model.name));
        if clashes {
            diagnostics.error(
                event.name.span(),
                format!("the event `{}` is the one that a model emits; rename one", event.name),
            );
        }
        !clashes && is_new(&event.name, &mut events, diagnostics)
    });
    let (mut slots, mut exposed) = (Vec::new(), Vec::new());
    component.slots.retain(|slot| is_new(&slot.name, &mut slots, diagnostics));
    component.expose.retain(|field| is_new(&field.name, &mut exposed, diagnostics));
    for slot in &mut component.slots {
        let mut arguments = Vec::new();
        slot.parameters.retain(|argument| is_new(&argument.name, &mut arguments, diagnostics));
    }
    let parameters = || {
        component.emits.iter().chain(&component.slots).flat_map(|signature| &signature.parameters)
    };
    for Field { default, .. } in component.expose.iter().chain(parameters()) {
        if let Some(default) = default {
            diagnostics.error_on(default, "only a prop or a model can have a default");
        }
    }
    for field in component.props.iter().chain(&component.expose).chain(parameters()) {
        if let Some(modifier) = field.modifiers.first() {
            diagnostics.error(modifier.span(), "only a model can have modifiers");
        }
    }
}

fn is_usable(name: &Ident, diagnostics: &mut Diagnostics) -> bool {
    let is_reserved = ["key", "r#ref", "emit", "slots", "attrs", "modifiers"]
        .iter()
        .any(|reserved| name == reserved);
    if is_reserved {
        diagnostics.error(
            name.span(),
            format!("`{name}` has a meaning of its own in a component; choose another name"),
        );
    }
    !is_reserved
}

fn is_new(name: &Ident, seen: &mut Vec<Ident>, diagnostics: &mut Diagnostics) -> bool {
    let is_new = !seen.contains(name);
    if !is_new {
        diagnostics.error(name.span(), format!("`{name}` is declared twice; remove or rename one"));
    }
    seen.push(name.clone());
    is_new
}
