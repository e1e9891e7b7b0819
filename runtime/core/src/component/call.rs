//! What a tag hands to its component.

#![allow(missing_docs, missing_debug_implementations, reason = "for generated code")]

use crate::{
    reactive::{EffectScope, Id, ReadRef},
    view::{Block, Cx, attributes::Fallthrough},
};
use std::{any::Any, rc::Rc};

/// The generated code's handle to its own instance.
#[derive(Clone, Copy, PartialEq)]
pub struct This(pub(crate) EffectScope);

/// A component's template, with the bindings of its setup.
pub type Render = Box<dyn FnOnce(&Cx) -> Block>;

pub(super) type ExposeTo = Box<dyn Fn(&dyn Any)>;

/// All that a parent gives a component. Props and events go by their position in the declaration.
pub struct Call {
    pub(super) name: &'static str,
    pub(super) slot_names: &'static [&'static str],
    pub(super) setup: fn(This, &Cx) -> Block,
    pub(super) props: Vec<GivenProp>,
    pub(super) listeners: Vec<(u32, Rc<dyn Any>)>,
    /// The modifiers of the models, and the places that `v-model` binds them to.
    pub(super) models: Vec<(u32, Box<dyn Any>)>,
    /// The models among `props` that only hold their default.
    pub(super) unbound: Vec<u32>,
    pub(super) slots: Vec<Content>,
    pub(super) attrs: Fallthrough,
    /// What goes to the root element even if `attrs` go elsewhere: scoped styles' marks.
    pub(super) root: Fallthrough,
    pub(super) expose_to: Option<ExposeTo>,
    /// The tag's number in its template.
    pub(super) site: u32,
}

#[derive(Clone, Copy)]
pub(super) struct GivenProp {
    pub position: u32,
    pub value: Id,
    pub is_constant: bool,
}

impl Call {
    #[inline(never)]
    pub(super) fn new(
        name: &'static str,
        slot_names: &'static [&'static str],
        setup: fn(This, &Cx) -> Block,
    ) -> Self {
        let (props, listeners, models, unbound, slots, attrs, root, expose_to) = Default::default();
        Self {
            name,
            slot_names,
            setup,
            props,
            listeners,
            models,
            unbound,
            slots,
            attrs,
            root,
            expose_to,
            site: 0,
        }
    }
}

pub(super) enum SlotName {
    Fixed(&'static str),
    Dynamic(ReadRef<String>),
}

pub(super) type RenderContent = Box<dyn Fn(&Cx, &dyn Any) -> Block>;
/// Renders the outlet of content that comes and goes.
pub(super) type Conditional = fn(&Cx, Outlet) -> Block;

/// What a parent wrote for a slot.
pub(super) struct Content {
    pub name: SlotName,
    /// The `v-if` of its `<template>`.
    pub condition: Option<ReadRef<bool>>,
    pub conditional: Option<Conditional>,
    pub owner: EffectScope,
    pub render: RenderContent,
}

impl Content {
    /// Whether it captures a variable of the template that wrote it.
    pub(super) fn has_expressions(&self) -> bool {
        size_of_val(&*self.render) > 0
    }
}

pub(super) type Arguments = Box<dyn Fn() -> Box<dyn Any>>;

/// One `<slot>`.
pub(super) struct Outlet {
    pub this: This,
    pub name: &'static str,
    pub arguments: Arguments,
}
