//! `:slotted()`. A component cannot know what its slots will hold, so each template that another
//! wrote is given the component's attribute as it is rendered inside.

use super::thread_state::SLOT_MARKER;
use super::{Cx, attributes::Fallthrough};
use crate::{
    host::{Template, TemplatePart},
    reactive::{EffectScope, effect_scope},
};
use motet_formats::skeleton::Writer;
use std::{
    rc::Rc,
    sync::{Mutex, PoisonError},
};

/// Attached to the scope in which `owner`'s template renders.
struct Slotted {
    attribute: &'static str,
    owner: EffectScope,
}

#[derive(Clone, Copy)]
pub(super) struct Marker {
    template: fn(&Cx, &'static Template) -> &'static Template,
    root: fn(&Cx, &mut Fallthrough),
}

impl Cx {
    /// Gives `attribute` to the slot content that is rendered until the result is dropped, and to
    /// all that comes of it later.
    pub fn mark_slot_content(&self, attribute: &'static str) -> impl Sized + use<> {
        SLOT_MARKER.set(Some(Marker { template: mark_template, root: mark_root }));
        let scope = effect_scope();
        scope.attach(Rc::new(Slotted { attribute, owner: self.owner }));
        scope.enter()
    }

    /// The template as it is to be rendered here.
    #[inline]
    pub(super) fn marked(&self, template: &'static Template) -> &'static Template {
        SLOT_MARKER.get().map_or(template, |marker| (marker.template)(self, template))
    }

    /// Has the root of a component whose tag is rendered here marked as an element would be.
    #[inline]
    pub(crate) fn mark_slotted_root(&self, root: &mut Fallthrough) {
        if let Some(marker) = SLOT_MARKER.get() {
            (marker.root)(self, root);
        }
    }
}

/// The attributes of the components that lie between here and the one that wrote this template.
fn attributes(cx: &Cx) -> impl Iterator<Item = &'static str> {
    std::iter::successors(Some(EffectScope::current()), |scope| scope.parent())
        .take_while(|scope| *scope != cx.owner)
        .filter_map(EffectScope::attached::<Slotted>)
        .filter(|slotted| slotted.owner != cx.owner)
        .map(|slotted| slotted.attribute)
}

fn mark_template(cx: &Cx, template: &'static Template) -> &'static Template {
    attributes(cx).fold(template, with_attribute)
}

fn mark_root(cx: &Cx, root: &mut Fallthrough) {
    for attribute in attributes(cx) {
        root.actions
            .push(Rc::new(move |cx, node| cx.host.set_attribute(node, attribute, Some(""))));
    }
}

/// Each copy is made once and kept for good, as the templates of the source code are.
fn with_attribute(template: &'static Template, attribute: &'static str) -> &'static Template {
    type Copies = Vec<(&'static Template, &'static str, &'static Template)>;
    static COPIES: Mutex<Copies> = Mutex::new(Vec::new());
    let has_it = |part| part == TemplatePart::Attribute(attribute, "");
    let mut copies = COPIES.lock().unwrap_or_else(PoisonError::into_inner);
    if let Some(copy) =
        copies.iter().find(|copy| std::ptr::eq(copy.0, template) && copy.1 == attribute)
    {
        return copy.2;
    }
    let copy = match template.parts().next() {
        Some(TemplatePart::Open(_)) if !template.parts().any(has_it) => {
            marked_copy(template, attribute)
        }
        _ => template,
    };
    copies.push((template, attribute, copy));
    copy
}

fn marked_copy(template: &Template, attribute: &str) -> &'static Template {
    let mut nodes = Writer::default();
    for part in template.parts() {
        match part {
            TemplatePart::Open(tag) => {
                nodes.open(tag);
                nodes.attribute(attribute, "");
            }
            TemplatePart::Attribute(name, value) => nodes.attribute(name, value),
            TemplatePart::Text(text) => nodes.text(text),
            TemplatePart::Marker => nodes.marker(),
            TemplatePart::Addressed => nodes.address(),
            TemplatePart::Close => nodes.close(),
        }
    }
    Template::leak(nodes)
}
