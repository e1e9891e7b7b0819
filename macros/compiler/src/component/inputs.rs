//! A component's inputs, which are its props and its models.

use crate::passing::Passing;
use motet_syntax::ast::{Component, Field};

/// The props and then the models, each with its position.
pub fn inputs(component: &Component) -> impl Iterator<Item = (&Field, u32)> {
    component.props.iter().chain(&component.models).zip(0..)
}

/// The inputs with no default, for which the builder records whether they were given.
pub fn stateful(component: &Component) -> Vec<(&Field, u32)> {
    let has_default = |field: &Field| {
        field.default.is_some() || Passing::of(field, &component.generics).has_implied_default()
    };
    inputs(component).filter(|(field, _)| !has_default(field)).collect()
}
