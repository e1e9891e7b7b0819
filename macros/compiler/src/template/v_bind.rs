//! `:name`, `v-bind`, `v-show` and `v-html` on an element.

use super::{
    BoundElement, Expander,
    attribute_binding::{Binding, Sharing, apply_for, constructor},
    bound_value,
    effect_groups::Statement,
    v_model,
};
use crate::hygiene::code;
use motet_syntax::ast::{Attribute, AttributeKind, Element, TagKind};
use proc_macro2::TokenStream;
use syn::spanned::Spanned;

/// One of an element's sources of attributes.
enum Source {
    One(Binding),
    /// The runtime's `Source`.
    Many(TokenStream),
}

impl Source {
    fn into_many(self) -> TokenStream {
        match self {
            Self::One(binding) => {
                let binding = binding.into_value();
                code!(rt => #rt::Source::of(#binding))
            }
            Self::Many(source) => source,
        }
    }
}

fn camel_case(name: &str) -> String {
    let mut words = name.split(['-', '_']);
    let first = words.next().unwrap_or_default().to_owned();
    words.fold(first, |name, word| {
        let mut letters = word.chars();
        name + &letters.next().map(|first| first.to_uppercase().to_string()).unwrap_or_default()
            + letters.as_str()
    })
}

impl Expander<'_> {
    pub(super) fn bind_attributes(
        &mut self,
        target: BoundElement,
        has_inherited: bool,
    ) -> Vec<Statement> {
        let BoundElement { element, number, binds_fixed, .. } = target;
        let mut attributes: Vec<_> = element.attributes.iter().collect();
        // A range's value is clamped to the `min` and `max` that it has when it is set.
        attributes.sort_by_key(|attribute| attribute.is_named("value") && !binds_fixed);
        let mut sources = Vec::new();
        for attribute in attributes {
            let is_own = ["key", "ref"].iter().any(|name| attribute.is_named(name))
                || attribute.is_named("is") && matches!(element.kind, TagKind::Dynamic);
            sources.push(match &attribute.kind {
                _ if is_own || v_model::takes(element, attribute) => continue,
                AttributeKind::Fixed if is_merged(element, attribute) => continue,
                AttributeKind::Fixed
                    if !binds_fixed && !bound_value::is_set_late(element, attribute) =>
                {
                    continue;
                }
                AttributeKind::Bind if attribute.is_spread() => {
                    Source::Many(self.spread(element, attribute))
                }
                AttributeKind::Bind if attribute.is_named("class") => {
                    Source::One(self.class_binding(element))
                }
                AttributeKind::Bind if attribute.is_named("style") => {
                    Source::One(self.style_binding(element))
                }
                AttributeKind::Fixed | AttributeKind::Bind => {
                    Source::One(self.attribute_binding(element, attribute))
                }
                _ if attribute.is_directive("show") && !has_bound(element, "style") => {
                    Source::One(self.style_binding(element))
                }
                _ if attribute.is_directive("html") => {
                    let value = self.value_of(attribute);
                    let at = value.span();
                    let body = self.borrowing(value, |value| code!(rt @ at => out.set(&(#value));));
                    let (name, apply) = ("innerHTML".into(), code!(rt => #rt::apply_html));
                    Source::One(Binding { name, apply, body, sharing: Sharing::Never })
                }
                _ => continue,
            });
        }
        let has_spread = sources.iter().any(|source| matches!(source, Source::Many(_)));
        if has_spread {
            let sources = sources
                .into_iter()
                .map(Source::into_many)
                .chain(has_inherited.then(|| code!(rt => inherited.source())));
            let bind = code!(rt => nodes.bind_merged(#number, #rt::Vec::from([#(#sources),*])););
            return vec![Statement::Other(bind)];
        }
        let bindings = sources.into_iter().filter_map(|source| match source {
            Source::One(binding) => Some(binding),
            Source::Many(_) => None,
        });
        if !has_inherited {
            return bindings.map(|binding| binding.into_statement(number)).collect();
        }
        let bindings = bindings.map(Binding::into_value);
        let bind = code!(rt => nodes.bind_root(#rt::Vec::from([#(#bindings),*]), &inherited););
        vec![Statement::Other(bind)]
    }

    pub(super) fn attribute_binding(
        &mut self,
        element: &Element,
        attribute: &Attribute,
    ) -> Binding {
        let is_property = attribute.has_modifier("prop");
        let name = &attribute.name.text;
        let name = if is_property || attribute.has_modifier("camel") {
            camel_case(name)
        } else {
            name.clone()
        };
        let is_custom =
            element.is_custom_element() && !name.starts_with("data-") && !name.starts_with("aria-");
        let (apply, is_typed) = match attribute.kind {
            AttributeKind::Fixed if bound_value::sets_property(attribute) && !is_custom => {
                (apply_for(&name), false)
            }
            AttributeKind::Fixed => (code!(rt => #rt::apply_text), false),
            _ if is_property => (code!(rt => #rt::apply_property), true),
            _ if attribute.has_modifier("attr") => (code!(rt => #rt::apply_attribute), false),
            _ if is_custom => (code!(rt => #rt::apply_to_custom_element), true),
            _ => (apply_for(&name), false),
        };
        let apply = if name == "style" { apply_for(&name) } else { apply };
        let value = self.value_of(attribute);
        let at = value.span();
        let set = super::method(if is_typed { "set_typed" } else { "set" }, at);
        let body = self.borrowing(value, |value| code!(rt @ at => out.#set(&(#value));));
        let is_text = !is_typed && !name.eq_ignore_ascii_case("style");
        let sharing = match is_text {
            _ if bound_value::is_live(element, attribute) => Sharing::Live,
            true => Sharing::of([attribute]),
            false => Sharing::Never,
        };
        Binding { name, apply, body, sharing }
    }

    /// The `Source` of `v-bind={..}` or `:[name]={..}`.
    pub(super) fn spread(&mut self, element: &Element, attribute: &Attribute) -> TokenStream {
        if attribute.places_attrs() && self.owner.is_some() {
            return code!(rt => this.attrs().source());
        }
        let value = self.value_of(attribute);
        let at = value.span();
        let body = match &attribute.computed_name {
            None => self.taking(value, |pairs| code!(rt @ at => all.pairs(#pairs);)),
            Some(name) => {
                let (mut name, mut value) = (name.expression(), value);
                self.binding(|unwrapper| {
                    unwrapper.place(&mut name);
                    unwrapper.place(&mut value);
                    code!(rt @ at => all.named(&(#name), &(#value));)
                })
            }
        };
        let new = constructor(bound_value::may_be_control(element));
        code!(rt => #rt::Source::#new(move |all| #body))
    }
}

/// Whether a fixed attribute is left to a binding of the same name.
pub fn is_merged(element: &Element, fixed: &Attribute) -> bool {
    let name = fixed.name.text.as_str();
    element.attributes.iter().any(|other| other.kind == AttributeKind::Bind && other.is_named(name))
        || name == "style" && element.directive("show").is_some()
}

fn has_bound(element: &Element, name: &str) -> bool {
    element
        .attributes
        .iter()
        .any(|attribute| attribute.kind == AttributeKind::Bind && attribute.is_named(name))
}
