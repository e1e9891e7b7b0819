//! The content that a tag gives to a component's slots.

use super::{
    Expander,
    tag_setter::setter,
    v_if::{Choice, Matched},
};
use crate::{
    expression::{Identity, Variable},
    hygiene::code,
};
use motet_syntax::ast::{Attribute, Element, Node, Value};
use proc_macro2::TokenStream;
use syn::{Expr, spanned::Spanned};

impl Expander<'_> {
    /// The builder's steps for all of a tag's content.
    pub(super) fn slot_contents(&mut self, component: &Element, is_root: bool) -> Vec<TokenStream> {
        let mut steps = Vec::new();
        let loose = component.loose_content();
        if !loose.is_empty() {
            steps.extend(self.fill(component.slot(), component, &loose, None, is_root));
        }
        for child in component.children.iter().filter(|child| child.fills_slot()) {
            let choice =
                if let Node::If(branches) = child { Some(self.choice(branches)) } else { None };
            let fills =
                child.elements().into_iter().enumerate().filter_map(|(number, template)| {
                    let slot = template.slot()?;
                    let content: Vec<_> = template.children.iter().collect();
                    let arm = choice.as_ref().map(|choice| (number, &choice.matched[number]));
                    let is_root = is_root && slot.name.text == "default";
                    self.fill(Some(slot), template, &content, arm, is_root)
                });
            let fills: Vec<_> = fills.collect();
            let arm = choice.map(|Choice { declarations, choose, .. }| {
                code!(rt => #declarations let arm = #rt::slot_choice(#choose);)
            });
            steps.push(code!(rt => { #arm #(let tag = #fills;)* tag }));
        }
        steps
    }

    fn fill(
        &mut self,
        slot: Option<&Attribute>,
        on: &Element,
        content: &[&Node],
        arm: Option<(usize, &Matched)>,
        is_root: bool,
    ) -> Option<TokenStream> {
        let bound =
            slot.and_then(|slot| slot.value.as_ref()).map_or(&[][..], Value::slot_arguments);
        let computed_name = slot.and_then(|slot| slot.computed_name.as_ref());
        let content = |this: &mut Self| {
            let mark = this.names.bindings.mark();
            bound.iter().for_each(|(_, name)| {
                this.names.bindings.bind(name, Variable::Row(Identity::Outlet))
            });
            let block = this.sequence(content, is_root);
            this.names.bindings.leave(mark);
            let variables = bound.iter().map(
                |(name, variable)| code!(rt @ name.span() => let #variable = (*arguments).#name;),
            );
            code!(rt => { #(#variables)* #block })
        };
        let block = match arm {
            Some((_, matched)) => self.with_matched(matched, content),
            None => content(self),
        };

        let arm = arm.iter().map(|(number, _)| number);
        let when = code!(rt => #(.when(arm, #arm))*);
        let setter = match (computed_name, slot.filter(|slot| slot.name.text != "default")) {
            (Some(name), _) => {
                let name = self.slot_name(name.expression());
                match bound.first() {
                    Some((first, _)) => code!(rt @ first.span() =>
                        names.slot_of_any_name().select(tag).named_by(#name)
                    ),
                    None => code!(rt => tag.__any_slot().named_by(#name)),
                }
            }
            (None, Some(slot)) => setter("slots", &slot.name, None)?,
            (None, None) => code!(rt @ on.name.span => names.default_slot().select(tag)),
        };
        Some(match bound {
            [] => code!(rt => #setter #when.fill_ignoring_arguments(cx, move |cx| #block)),
            _ => code!(rt => #setter #when.fill(cx, move |cx, arguments| #block)),
        })
    }

    /// The closure that gives the name in `<slot :name>` or `#[name]`.
    pub(super) fn slot_name(&mut self, name: Expr) -> TokenStream {
        let at = name.span();
        let name = self
            .borrowing(name, |name| code!(rt @ at => ::std::string::ToString::to_string(&(#name))));
        code!(rt => #rt::Box::new(move || #name))
    }
}
