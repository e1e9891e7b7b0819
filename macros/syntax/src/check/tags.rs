//! The rules for tags, and for what may stand in what.

use super::attributes;
use crate::{
    ast::{Attribute, Element, Node, Signature, TagKind, TextPart},
    diagnostics::Diagnostics,
    html,
    suggest::did_you_mean,
};

/// `slots` is `None` in a `view!`, which has none.
pub fn check(nodes: &[Node], slots: Option<&[Signature]>, diagnostics: &mut Diagnostics) {
    TagCheck { slots, diagnostics, ancestors: Vec::new(), parent: None }.nodes(nodes, false);
}

struct TagCheck<'a> {
    slots: Option<&'a [Signature]>,
    diagnostics: &'a mut Diagnostics,
    /// The enclosing elements, as far as this template shows them.
    ancestors: Vec<&'a str>,
    /// The last of them.
    parent: Option<&'a Element>,
}

impl<'a> TagCheck<'a> {
    fn nodes(&mut self, nodes: &'a [Node], in_component: bool) {
        for node in nodes {
            let first = node.elements().first().copied().or(self.parent);
            first.inspect(|element| self.diagnostics.enter(&element.place));
            match node {
                Node::Text(parts) if !node.is_blank() => self.text(parts),
                Node::For(_, element) if node.fills_slot() => {
                    self.diagnostics.error(
                        element.name.span,
                        "`v-for` cannot repeat a slot's `<template>`; put the loop inside it",
                    );
                }
                Node::If(branches) if node.fills_slot() => {
                    for (_, element) in
                        branches.iter().filter(|(_, element)| element.slot().is_none())
                    {
                        self.diagnostics.error(
                            element.name.span,
                            "each branch of this chain must be a `<template #name>`",
                        );
                    }
                }
                _ => {}
            }
            node.elements().into_iter().for_each(|element| self.element(element, in_component));
        }
    }

    fn text(&mut self, parts: &[TextPart]) {
        let Some(&parent) = self.ancestors.last() else { return };
        for part in parts {
            match part {
                // An interpolation may be a view, which only its type tells.
                TextPart::Fixed(text, span) if !text.trim_ascii().is_empty() => {
                    html::text_error(parent)
                        .into_iter()
                        .for_each(|message| self.diagnostics.follow_up(*span, message));
                }
                TextPart::Interpolation(value)
                    if parent == "script" && !self.parent.is_some_and(Element::is_json_script) =>
                {
                    self.diagnostics.enter(&value.place);
                    self.diagnostics.error(
                        value.span,
                        "a value in `<script>` would run as code; bound data must stay text, as in a \
                         `<script type=\"application/json\">`",
                    );
                }
                _ => {}
            }
        }
    }

    fn element(&mut self, element: &'a Element, in_component: bool) {
        attributes::check(element, self.diagnostics);
        let (tag, span) = (element.name.text.as_str(), element.name.span);
        match (&element.kind, element.slot()) {
            (TagKind::Group, Some(_)) if in_component => {}
            (TagKind::Component(_) | TagKind::Dynamic, _) | (_, None) => {}
            (_, Some(slot)) => {
                let message =
                    "a slot is filled by a `<template #name>` directly inside a component's tag";
                self.diagnostics.error(slot.span, message);
            }
        }
        match element.kind {
            TagKind::Native => {
                if !html::is_element(tag) && !element.is_custom_element() && !html::is_prefixed(tag)
                {
                    let hint = did_you_mean(tag, html::elements().chain(["component"]));
                    let help = "a component's name starts with a capital, and a custom element's \
                                has a dash";
                    let forced = format!("to render it anyway, write `<component is=\"{tag}\">`");
                    self.diagnostics
                        .error(span, format!("unknown tag `<{tag}>`{hint}\n{help}\n{forced}"));
                } else if let Some(message) = html::nesting_error(&self.ancestors, tag) {
                    self.diagnostics.follow_up(span, message);
                }
                self.ancestors.push(tag);
                let outer = self.parent.replace(element);
                self.nodes(&element.children, false);
                self.parent = outer;
                self.ancestors.pop();
            }
            TagKind::Group => self.nodes(&element.children, false),
            TagKind::Slot => {
                self.outlet(element);
                self.nodes(&element.children, false);
            }
            TagKind::Component(_) | TagKind::Dynamic => {
                self.slot_contents(element);
                let outside = std::mem::take(&mut self.ancestors);
                self.nodes(&element.children, true);
                self.ancestors = outside;
            }
        }
    }

    fn slot_contents(&mut self, component: &Element) {
        let has_loose =
            component.children.iter().any(|child| !child.fills_slot() && !child.is_blank());
        let own = component.slot().map(|slot| slot.name.text.as_str());
        let mut filled: Vec<_> = own.or(has_loose.then_some("default")).into_iter().collect();
        for child in &component.children {
            if let Node::Element(template) = child
                && let Some(slot) = template
                    .slot()
                    .filter(|slot| child.fills_slot() && slot.computed_name.is_none())
            {
                if filled.contains(&slot.name.text.as_str()) {
                    self.diagnostics.error(
                        slot.span,
                        format!("the slot `{}` is filled twice; merge the two", slot.name.text),
                    );
                }
                filled.push(&slot.name.text);
            }
        }
    }

    fn outlet(&mut self, outlet: &Element) {
        let Some(slots) = self.slots else {
            return self.diagnostics.error(
                outlet.name.span,
                "`view!` has no slots; `<slot>` belongs in a component's template",
            );
        };
        let name = outlet.outlet_name();
        let arguments: Vec<_> = outlet.outlet_arguments().collect();
        if outlet.bound_outlet_name().is_some() {
            if let Some(first) = arguments.first().filter(|_| outlet.outlet_slot(slots).is_none()) {
                let typed = |it: &&Attribute| it.name.text.replace('-', "_") + ": Type";
                let list = arguments.iter().map(typed).collect::<Vec<_>>().join(", ");
                let message = format!(
                    "no slot has just these arguments; declare one: `slots {{ cell({list}) }}`"
                );
                self.diagnostics.error(first.span, message);
            }
            return;
        } else if name.ident("").is_none() {
            return self.diagnostics.error(
                name.span,
                "a slot's name is made of letters, digits, dashes and underscores",
            );
        }
        let parameters = outlet.outlet_slot(slots).map_or(&[][..], |slot| &slot.parameters);
        let declared: Vec<_> =
            parameters.iter().map(|parameter| parameter.name.to_string()).collect();
        let mut has_unknown = false;
        for argument in &arguments {
            let given = argument.name.text.replace('-', "_");
            if !parameters
                .iter()
                .any(|parameter| argument.name.ident("").as_ref() == Some(&parameter.name))
            {
                let hint = Some(did_you_mean(&given, declared.iter().map(String::as_str)))
                    .filter(|hint| !hint.is_empty());
                let hint = hint.unwrap_or_else(|| {
                    format!("; declare it: `slots {{ {}({given}: Type) }}`", name.text)
                });
                self.diagnostics.error(
                    argument.span,
                    format!("the slot `{}` has no argument `{given}`{hint}", name.text),
                );
                has_unknown = true;
            }
        }
        for parameter in parameters.iter().map(|parameter| &parameter.name).filter(|_| !has_unknown)
        {
            if !arguments.iter().any(|argument| argument.name.ident("").as_ref() == Some(parameter))
            {
                let message = format!(
                    "this `<slot>` lacks its argument `{parameter}`; add `:{parameter}={{..}}`"
                );
                self.diagnostics.error(outlet.name.span, message);
            }
        }
    }
}
