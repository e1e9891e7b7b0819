//! The rules that need no types. Each mistake is reported and then mended, so that the tree can be
//! expanded as it is and rustc finds no second fault in the same place.

mod attributes;
mod component_tag;
mod custom_directive;
mod declarations;
mod expression;
mod held_writes;
mod scopes;
mod script;
mod stale_variables;
mod styles;
mod tags;
mod v_model;
mod values;

pub use script::item;

use crate::{
    ast::{Component, Node},
    diagnostics::Diagnostics,
    rust::{
        known_refs::{KnownRef, RefKind},
        types::argument_of,
    },
};
use std::path::Path;

pub fn component(
    component: &mut Component,
    source_file: Option<&Path>,
    diagnostics: &mut Diagnostics,
) {
    declarations::check(component, diagnostics);
    tags::check(&component.template, Some(&component.slots), diagnostics);
    diagnostics.leave_file();
    let props = component.props.iter().map(|prop| {
        let is_handle = argument_of(&prop.ty, &["Ref", "ReadRef"]).is_some();
        (prop, if is_handle { RefKind::State } else { RefKind::Prop })
    });
    let inputs = (props.chain(component.models.iter().map(|model| (model, RefKind::State))))
        .map(|(input, kind)| (&input.name, KnownRef::input(kind, &input.ty)));
    let setup = script::setup(&mut component.setup, inputs, diagnostics);
    component.sheets = styles::compile(component, source_file, diagnostics);
    values::in_component(component, setup, diagnostics);
    stale_variables::check(component, diagnostics);
    diagnostics.leave_file();
}

pub fn view(nodes: &mut [Node], diagnostics: &mut Diagnostics) {
    tags::check(nodes, None, diagnostics);
    values::in_view(nodes, diagnostics);
}
