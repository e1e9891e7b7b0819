//! What a template's `<slot>`s add to the component's declared slots.

use crate::{hygiene::code, item_names::plain_name};
use motet_syntax::ast::{Component, Element, Node, Signature, TagKind, each_element};
use proc_macro2::TokenStream;

/// Each `<slot :name>`.
fn named_at_run_time(template: &[Node]) -> Vec<&Element> {
    let mut outlets = Vec::new();
    each_element(template, &mut |it| outlets.extend(it.bound_outlet_name().map(|_| it)));
    outlets
}

/// A slot with no arguments needs no declaration, and those that a `<slot :name>` chooses among
/// share the struct of their arguments.
pub fn declare(Component { slots, template, .. }: &mut Component) {
    each_element(template, &mut |element| {
        if matches!(element.kind, TagKind::Slot)
            && let Some(name) = element.outlet_name().ident("")
            && slots.iter().all(|slot| slot.name != name)
        {
            slots.push(Signature { docs: Vec::new(), name, parameters: Vec::new(), is_like: None });
        }
    });
    for outlet in named_at_run_time(template) {
        let Some(first) = outlet.outlet_slot(slots) else { continue };
        let name = first.name.clone();
        let order: Vec<_> = first.parameters.iter().map(|it| it.name.clone()).collect();
        for slot in slots.iter_mut().filter(|slot| slot.takes(&order)).skip(1) {
            slot.is_like = Some(name.clone());
            slot.parameters.sort_by_key(|it| order.iter().position(|name| *name == it.name));
        }
    }
}

/// The slot whose arguments `#[name]` gets: that of each `<slot :name>` that has any.
pub fn slot_of_any_name(Component { slots, template, .. }: &Component) -> Option<&Signature> {
    let mut shown = named_at_run_time(template).into_iter().filter_map(|it| it.outlet_slot(slots));
    shown.next().filter(|first| shown.all(|other| other.name == first.name))
}

/// The names that `#[name]` can give without a warning.
pub fn known_names(component: &Component) -> TokenStream {
    if !named_at_run_time(&component.template).is_empty() {
        return code!(rt => #rt::ANY_SLOT);
    }
    let names = component.slots.iter().map(|slot| plain_name(&slot.name));
    code!(rt => &[#(#names),*])
}
