//! The rules for one tag's attributes, events, directives and modifiers.

use crate::{
    ast::{Attribute, AttributeKind, Element, TagKind},
    diagnostics::Diagnostics,
    event_modifiers::{self, Modifier},
    html,
    suggest::did_you_mean,
};

pub fn check(element: &Element, diagnostics: &mut Diagnostics) {
    let mut check = AttributeCheck { element, diagnostics };
    for (position, attribute) in element.attributes.iter().enumerate() {
        check.diagnostics.enter(&attribute.place);
        if element.attributes[..position].iter().any(|earlier| repeats(earlier, attribute)) {
            check
                .diagnostics
                .error(attribute.span, format!("`{}` is given twice; keep one", attribute.shown()));
        } else if check.is_allowed_here(attribute) {
            match &attribute.kind {
                AttributeKind::Fixed | AttributeKind::Bind => check.attribute(attribute),
                AttributeKind::On => check.event(attribute),
                AttributeKind::Slot => check.modifiers(attribute, &[]),
                AttributeKind::Directive(name) => check.directive(attribute, name),
            }
        }
    }
    diagnostics.enter(&element.place);
    if matches!(element.kind, TagKind::Dynamic) && element.attribute("is").is_none() {
        diagnostics.error(element.name.span, "`<component>` needs `:is={..}` to say what it shows");
    }
}

fn repeats(earlier: &Attribute, later: &Attribute) -> bool {
    let name = |attribute: &Attribute| attribute.name.text.replace('_', "-");
    let modifiers = |attribute: &Attribute| {
        attribute.modifiers.iter().map(|name| name.text.clone()).collect::<Vec<_>>()
    };
    match &later.kind {
        AttributeKind::Slot => earlier.kind == AttributeKind::Slot,
        AttributeKind::On if later.computed_name.is_some() => false,
        _ if later.is_spread() || name(earlier) != name(later) => false,
        AttributeKind::On => earlier.kind == later.kind && modifiers(earlier) == modifiers(later),
        // A fixed class or style merges with a bound one.
        _ if later.is_named("class") || later.is_named("style") => earlier.kind == later.kind,
        AttributeKind::Fixed | AttributeKind::Bind => earlier.is_named(&earlier.name.text),
        AttributeKind::Directive(_) => earlier.kind == later.kind,
    }
}

struct AttributeCheck<'a> {
    element: &'a Element,
    diagnostics: &'a mut Diagnostics,
}

impl AttributeCheck<'_> {
    fn is_allowed_here(&mut self, attribute: &Attribute) -> bool {
        let is_structural = attribute.is_named("key")
            || attribute.is_directive("once")
            || attribute.kind == AttributeKind::Slot;
        let is_argument = attribute.is_named(&attribute.name.text)
            && !attribute.is_spread()
            && !attribute.is_named("ref");
        let is_allowed = match self.element.kind {
            TagKind::Group => is_structural,
            TagKind::Slot => is_structural || is_argument,
            _ => true,
        };
        if !is_allowed {
            let (tag, name) = (&self.element.name.text, attribute.shown());
            self.diagnostics.error(
                attribute.span,
                format!(
                    "`<{tag}>` renders no element, so it cannot take `{name}`; put it on a real one"
                ),
            );
        }
        is_allowed
    }

    fn modifiers(&mut self, attribute: &Attribute, known: &[&str]) {
        for modifier in
            attribute.modifiers.iter().filter(|modifier| !known.contains(&modifier.text.as_str()))
        {
            let hint = did_you_mean(&modifier.text, known.iter().copied());
            self.diagnostics.error(
                modifier.span,
                format!("`{}` has no modifier `.{}`{hint}", attribute.shown(), modifier.text),
            );
        }
    }

    fn attribute(&mut self, attribute: &Attribute) {
        let (tag, name) = (self.element.name.text.as_str(), attribute.name.text.as_str());
        let is_bound = attribute.kind == AttributeKind::Bind;
        let is_native = matches!(self.element.kind, TagKind::Native);
        let modifiers: &[_] = match is_bound {
            true if !attribute.is_spread() => &["prop", "attr", "camel"],
            false if is_native => &["attr"],
            _ => &[],
        };
        self.modifiers(attribute, modifiers);
        let is_element =
            is_native || attribute.has_modifier("prop") || attribute.has_modifier("attr");
        let lower_case = name.to_lowercase();
        let event = lower_case.strip_prefix("on").filter(|event| html::event_type(event).is_some());
        let message = match event {
            _ if !is_element || ["", "key", "ref"].contains(&name) => return,
            Some(event) => {
                format!("`{name}` would run text as script; listen with `@{event}={{..}}`")
            }
            None if ["innerhtml", "outerhtml"]
                .contains(&name.replace(['-', '_'], "").to_lowercase().as_str()) =>
            {
                format!("`{name}` would turn data into markup; `v-html` is the one way to do that")
            }
            None if !attribute.modifiers.is_empty()
                || html::is_attribute_of(tag, name)
                || !html::is_element(tag) =>
            {
                return;
            }
            None => {
                // As React spells them.
                let meant = match name {
                    "className" => "class",
                    "htmlFor" => "for",
                    _ => name,
                };
                let hint = did_you_mean(meant, html::attributes_of(tag));
                let forced = if is_bound {
                    format!(":{name}.attr={{..}}")
                } else {
                    format!("{name}.attr=\"..\"")
                };
                format!(
                    "`<{tag}>` has no attribute `{name}`{hint}\nto set it anyway, write `{forced}`"
                )
            }
        };
        self.diagnostics.error(attribute.span, message);
    }

    fn event(&mut self, attribute: &Attribute) {
        let event = attribute.name.text.as_str();
        if event.is_empty() && attribute.computed_name.is_none() {
            return self.diagnostics.error(
                attribute.span,
                "`v-on` takes one event: write `@click={..}`, or `@[name]={..}` for a variable",
            );
        }
        let is_known = html::event_type(event).is_some()
            || event.is_empty()
            || event.contains(['-', ':'])
            || attribute.has_modifier("custom")
            || self.element.is_custom_element();
        if matches!(self.element.kind, TagKind::Native) && !is_known {
            let hint = did_you_mean(event, html::events());
            return self.diagnostics.error(
                attribute.span,
                format!("unknown event `{event}`{hint}\na custom event's name has a dash or a colon; to listen anyway, write `@{event}.custom`"),
            );
        }
        for modifier in &attribute.modifiers {
            let name = &modifier.text;
            let message = match event_modifiers::meaning(event, name) {
                Some(Modifier::Prevent) if attribute.has_modifier("passive") => {
                    "`.prevent` does nothing in a `.passive` listener; keep one of them".into()
                }
                Some(_) => continue,
                None if name == "custom" => continue,
                None if event_modifiers::is_key(name) => {
                    format!("`.{name}` filters keys, and `@{event}` is no keyboard event")
                }
                None => format!(
                    "unknown modifier `.{name}`{}",
                    did_you_mean(name, event_modifiers::names(event))
                ),
            };
            self.diagnostics.error(modifier.span, message);
        }
        if attribute.modifiers.iter().all(|it| it.text == "custom") && attribute.value.is_none() {
            self.diagnostics.push(attribute.lacks_value());
        }
    }

    fn directive(&mut self, attribute: &Attribute, name: &str) {
        let is_native = matches!(self.element.kind, TagKind::Native);
        let is_code = self.element.name.text == "script" && !self.element.is_json_script();
        match name {
            "text" | "html" if !is_native => {
                self.diagnostics.error(
                    attribute.span,
                    format!(
                        "`v-{name}` replaces an element's content, so it cannot be on a component"
                    ),
                );
            }
            "text" | "html" if !self.element.children.is_empty() || is_code => {
                let tag = &self.element.name.text;
                let reason = if is_code {
                    "would run as code"
                } else {
                    "would replace the content that is written in it"
                };
                self.diagnostics.error(
                    attribute.span,
                    format!("`v-{name}` on this `<{tag}>` {reason}; remove one of them"),
                );
            }
            "text" | "html" | "show" | "once" | "cloak" => self.modifiers(attribute, &[]),
            "memo" => self.diagnostics.error(
                attribute.span,
                "`v-memo` is not needed: each binding updates on its own; remove it",
            ),
            "if" | "else-if" | "else" | "for" => {
                self.diagnostics
                    .error(attribute.span, format!("`v-{name}` is given twice; keep one"));
            }
            _ => {}
        }
    }
}
