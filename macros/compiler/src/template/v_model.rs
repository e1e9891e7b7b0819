//! `v-model` on an element.

use super::{
    BoundElement, Expander, bound_value,
    effect_groups::{Statement, sequence},
};
use crate::hygiene::code;
use motet_syntax::ast::{Attribute, AttributeKind, Control, Element, Node, TextPart};
use proc_macro2::{Span, TokenStream};
use syn::spanned::Spanned;

pub fn is_option(element: &Element) -> bool {
    element.name.text == "option"
}

/// Whether an attribute is left to this module, which keeps its value's type.
pub fn takes(element: &Element, attribute: &Attribute) -> bool {
    let control = element.control();
    let is_value = attribute.is_named("value")
        && attribute.kind == AttributeKind::Bind
        && attribute.modifiers.is_empty();
    match control {
        Some(Control::Pair) => {
            attribute.is_named("true-value") || attribute.is_named("false-value")
        }
        Some(Control::Checkbox | Control::Radio | Control::AnyToggle) => is_value,
        _ => is_value && is_option(element),
    }
}

/// The text of an option that stands for it, unless a `value` may yet come from elsewhere.
pub fn label(element: &Element, is_root: bool) -> Option<&[TextPart]> {
    let may_have_value = is_root
        || element.attribute("value").is_some()
        || element.attributes.iter().any(Attribute::is_spread);
    match &element.children[..] {
        [Node::Text(parts)] if is_option(element) && !may_have_value => Some(parts),
        _ => None,
    }
}

fn place_span(model: &Attribute) -> Span {
    model.value.as_ref().map_or(model.span, |value| match value.tokens.is_empty() {
        true => value.span,
        false => value.tokens.span(),
    })
}

/// Gives a bare `None` the model's type, as it could be converted from several.
pub fn with_models_type(value: syn::Expr) -> syn::Expr {
    match &value {
        syn::Expr::Path(name) if name.path.is_ident("None") => {
            syn::Expr::Verbatim(code!(rt @ name.span() => items.exactly(#value)))
        }
        _ => value,
    }
}

impl Expander<'_> {
    /// Expands an element's content, which in a `<select>` with a value has its options find it.
    pub(super) fn around_options(
        &mut self,
        BoundElement { element, is_root, .. }: BoundElement,
        content: impl FnOnce(&mut Self) -> Vec<Statement>,
    ) -> Vec<Statement> {
        let model = element.directive("model");
        let is_kept = bound_value::is_kept(element, is_root && self.owner.is_some());
        if element.name.text != "select" || model.is_none() && !is_kept {
            return content(self);
        }
        let outer = (self.within.select, self.within.follows_options);
        (self.within.select, self.within.follows_options) = (model.is_some(), true);
        let content = sequence(content(self));
        (self.within.select, self.within.follows_options) = outer;
        let Some(model) = model else {
            return vec![Statement::Other(code!(rt =>
                let options = #rt::OptionScope::for_select();
                {
                    let _inside = options.enter();
                    #content
                }
            ))];
        };
        let (place, at) = (self.model_place(model, false), place_span(model));
        let kind = if element.attribute("multiple").is_some() { "multiple" } else { "single" };
        let kind = super::method(kind, at);
        vec![Statement::Other(code!(rt @ at =>
            let selection = #rt::Selection::#kind(#place);
            let items = selection.item_type();
            {
                let _inside = selection.enter();
                #content
            }
        ))]
    }

    pub(super) fn model(
        &mut self,
        BoundElement { element, number, .. }: BoundElement,
    ) -> Option<TokenStream> {
        let model = element.directive("model")?;
        let control = element.control()?;
        let at = place_span(model);
        let check = (model.modifiers.iter().find(|modifier| modifier.text == "number"))
            .map(|modifier| code!(rt @ modifier.span => items.check_number();));
        if control == Control::Select {
            return Some(
                code!(rt @ at => #check selection.bind(&nodes, #number, items.syntax().text_reader());),
            );
        }
        let place = self.model_place(model, false);
        let (is_lazy, trims) = (model.has_modifier("lazy"), model.has_modifier("trim"));
        let mut value = element.attribute("value");
        let toggle = match control {
            Control::Text | Control::AnyField | Control::Select => {
                let bind = if control == Control::Text { "bind_text" } else { "bind_by_type" };
                let bind = super::method(bind, at);
                return Some(code!(rt @ at => {
                    let model = #place;
                    let items = model.item_type();
                    #check
                    items.syntax().#bind(model, &nodes, #number, #is_lazy, #trims);
                }));
            }
            Control::Checkbox => code!(rt @ at => #rt::checkbox(#place)),
            Control::Radio => code!(rt @ at => {
                let model = #place;
                let empty = model.item_type().empty();
                #rt::radio(model, empty)
            }),
            Control::AnyToggle => code!(rt @ at => {
                let model = #place;
                let empty = model.item_type().empty();
                model.toggle_by_type(empty)
            }),
            Control::Pair => {
                value = element.attribute("true-value");
                let unchecked = match element.attribute("false-value") {
                    Some(unchecked) => self.toggle_value(unchecked),
                    None => code!(rt @ at => |_| #rt::Some(::core::default::Default::default())),
                };
                code!(rt @ at => {
                    let model = #place;
                    let items = model.item_type();
                    #rt::checkbox_pair(model, #unchecked)
                })
            }
        };
        let bind = match value.map(|value| self.toggle_value(value)) {
            Some(value) => {
                code!(rt @ at => toggle.bind(&nodes, #number, #rt::Box::new(#value));)
            }
            None if control == Control::Checkbox => {
                code!(rt @ at => toggle.bind_flag(&nodes, #number);)
            }
            // It has been reported.
            None => TokenStream::new(),
        };
        Some(code!(rt @ at => {
            let toggle = #toggle;
            let items = toggle.item_type();
            #check
            #bind
        }))
    }

    /// The closure that gives what a `value`, `true-value` or `false-value` stands for.
    fn toggle_value(&mut self, attribute: &Attribute) -> TokenStream {
        if attribute.kind == AttributeKind::Fixed {
            let at = attribute.value.as_ref().map_or(attribute.span, |value| value.span);
            let text = attribute.text();
            return code!(rt @ at => move |_| items.syntax().fixed(#text));
        }
        let value = self.value_of(attribute);
        let at = value.span();
        let value = with_models_type(value);
        let is_shown = attribute.is_named("value") && attribute.modifiers.is_empty();
        let show = is_shown.then(|| code!(rt @ at => #rt::Shown(value).show_in(out);));
        let body = self.borrowing(value, |value| {
            code!(rt @ at => let item = match &(#value) {
                value => {
                    let item = items.bound(value);
                    #show
                    item
                }
            }; #rt::Some(item))
        });
        code!(rt @ at => move |out| #body)
    }
}
