//! A component's tag: a chain of calls on its builder, each with the user's span, so that rustc
//! checks the names and the editor completes them. `component/tag_names.rs` has the other side.

use super::{
    Expander,
    attribute_binding::{Binding, apply_for, constructor},
    bound_value,
    class_and_style::ClassOrStyle,
    tag_setter::setter,
    v_on,
};
use crate::{
    crate_path::runtime_path,
    hygiene::{code, local},
    passing::type_hint,
};
use motet_syntax::{
    ast::{Attribute, AttributeKind, Element, KeywordProp, TagKind},
    editor, html,
};
use proc_macro2::TokenStream;
use quote::{ToTokens, quote_spanned};
use syn::{Expr, spanned::Spanned, visit_mut::VisitMut};

impl Expander<'_> {
    pub(super) fn component_tag(
        &mut self,
        path: &TokenStream,
        element: &Element,
        is_root: bool,
    ) -> TokenStream {
        // These render their content in their own place, so that is the root.
        let is_wrapper = ["Transition", "KeepAlive", "Suspense"].contains(&element.last_name());
        let (mut steps, mut listeners) = (Vec::new(), Vec::new());
        // As in Vue, a model is written before any other listener hears of the change.
        let (models, others): (Vec<_>, Vec<_>) =
            element.attributes.iter().partition(|attribute| attribute.is_directive("model"));
        steps.extend(models.into_iter().filter_map(|model| self.component_model(model)));
        for (position, &attribute) in others.iter().enumerate() {
            let is_repeated = others[..position].iter().any(|earlier| {
                earlier.kind == attribute.kind && earlier.name.text == attribute.name.text
            });
            let step = self.tag_attribute(element, attribute, is_repeated);
            if attribute.kind == AttributeKind::On { &mut listeners } else { &mut steps }
                .extend(step);
        }
        let at = if let TagKind::Dynamic = element.kind { path.span() } else { element.name.span };
        // An unknown name leaves the rest unchecked, so missing props are looked for early.
        steps.push(code!(rt @ at => { let models = tag.model_types(); tag.complete(models) }));
        steps.extend(listeners);
        steps.extend(self.slot_contents(element, is_root && is_wrapper));
        steps.extend(self.root_actions(element));
        if let Some(scope) = self.owner.as_ref().and_then(|owner| owner.scope.as_ref()) {
            steps.push(code!(rt => tag.__mark(#scope)));
        }
        if let Some(owner) = self.owner.as_ref().filter(|_| is_root && !is_wrapper) {
            steps.push(code!(rt => tag.__inherit_root(&this.root(false))));
            steps.extend(owner.inherits_attrs.then(|| code!(rt => tag.__inherit(&this.attrs()))));
            self.has_root = true;
        }
        self.component_tags += 1;
        let site = self.component_tags;
        // Unlike a type, a pattern can leave out generic arguments.
        code!(rt @ at => {
            let component = #rt::None;
            if let #rt::Some(#path { .. }) = component {}
            let (names, tag) = #rt::open_tag(&component);
            #(let tag = #steps;)*
            if false { tag.__generics().apply() }
            #rt::render_component(cx, #rt::Checked(tag, #site))
        })
    }

    fn tag_attribute(
        &mut self,
        element: &Element,
        attribute: &Attribute,
        is_repeated: bool,
    ) -> Option<TokenStream> {
        Some(match &attribute.kind {
            _ if attribute.is_named("key")
                || attribute.is_named("is") && matches!(element.kind, TagKind::Dynamic) =>
            {
                return None;
            }
            _ if attribute.is_named("ref") => {
                let target = self.ref_target(attribute);
                match element.kind {
                    TagKind::Dynamic => {
                        code!(rt @ attribute.span => tag.put_in_shared_ref(#target))
                    }
                    _ => code!(rt @ attribute.span => tag.put_in_ref(#target)),
                }
            }
            _ if attribute.places_attrs() && self.owner.is_some() => {
                code!(rt => tag.__inherit(&this.attrs()))
            }
            _ if attribute.is_spread() => {
                let source = self.spread(element, attribute);
                code!(rt => tag.__source(#source))
            }
            AttributeKind::Bind if !attribute.modifiers.is_empty() => {
                let binding = self.attribute_binding(element, attribute).into_value();
                code!(rt => tag.__source(#rt::Source::of(#binding)))
            }
            AttributeKind::Fixed | AttributeKind::Bind => self.prop(element, attribute)?,
            AttributeKind::On => self.component_listener(attribute, is_repeated)?,
            _ if attribute.is_directive("show") => {
                let binding = Binding::style(self.show(attribute)).into_value();
                code!(rt => tag.__source(#rt::Source::of(#binding)))
            }
            AttributeKind::Slot | AttributeKind::Directive(_) => return None,
        })
    }

    fn prop(&mut self, element: &Element, attribute: &Attribute) -> Option<TokenStream> {
        let name = attribute.name.text.as_str();
        let (list, mode) = match name {
            "class" => (Some(ClassOrStyle::Class), local("AsClass")),
            "style" => (Some(ClassOrStyle::Style), local("AsStyle")),
            _ => (None, local("AsAttribute")),
        };
        let get = match (list, &attribute.value) {
            (Some(list), Some(value)) if value.list().is_some() => {
                let steps = self.list_value(list, value);
                code!(rt @ value.span => move |mode| {
                    let mut out = <#rt::Bound as ::core::default::Default>::default();
                    #steps
                    mode.take(out).pass()
                })
            }
            _ => keyword(element, attribute).unwrap_or_else(|| {
                self.passed(link_target(element, attribute, self.value_of(attribute)))
            }),
        };
        let fallback = html::is_attribute(name).then(|| {
            let apply = apply_for(name);
            let new = constructor(bound_value::is_live(element, attribute));
            code!(rt => #rt::AttributeKey::<#rt::#mode>::#new(#name, #apply))
        });
        let setter = setter("props", &attribute.name, fallback)?;
        Some(code!(rt @ attribute.span => #setter.set(#get)))
    }

    /// The closure that passes `value` to a prop or a slot argument, in the mode that it is given.
    pub(super) fn passed(&mut self, mut value: Expr) -> TokenStream {
        let (at, hint) = (value.span(), type_hint(&value));
        let body = self.binding(|unwrapper| {
            if let Expr::Closure(_) = value {
                unwrapper.visit_expr_mut(&mut value);
                return code!(rt @ at => mode.closure(#rt::Rc::new(#value)));
            }
            if !unwrapper.before_last_step(&mut value) {
                let value = match hint {
                    Some(hint) => code!(rt @ at => #rt::hinted(&mode, #value).#hint()),
                    None => value.into_token_stream(),
                };
                return code!(rt @ at => mode.take(#value).pass());
            }
            let read = quote_spanned!(editor::borrowed(at)=> read());
            code!(rt @ at => {
                let value = #rt::Probe(&*mode.probe(&#value).#read).cloned();
                mode.take(value).pass()
            })
        });
        code!(rt @ at => move |mode| #body)
    }

    fn component_listener(
        &mut self,
        attribute: &Attribute,
        is_repeated: bool,
    ) -> Option<TokenStream> {
        let (spec, handler) = (v_on::spec(attribute), self.handler(attribute));
        let fallback = html::event_type(&attribute.name.text).map(|_| {
            let kind = v_on::event_type(&attribute.name.text);
            code!(rt => #rt::DomKey::<#kind>(#rt::PhantomData))
        });
        let mut setter = setter("events", &attribute.name, fallback)?;
        let dom_modifier = attribute
            .modifiers
            .iter()
            .find(|modifier| modifier.text != "once")
            .map(|modifier| modifier.span);
        if let Some(at) = dom_modifier.or(is_repeated.then_some(attribute.span)) {
            setter = code!(rt @ at => #setter.only_dom());
        }
        Some(code!(rt @ attribute.span => #setter.listen(cx, #spec, #handler)))
    }

    fn component_model(&mut self, attribute: &Attribute) -> Option<TokenStream> {
        let place = self.model_place(attribute, true);
        let setter = match attribute.name.text.as_str() {
            "" => code!(rt @ attribute.span => names.first_model().select(tag)),
            _ => setter("models", &attribute.name, None)?,
        };
        let (trim, custom): (Vec<_>, Vec<_>) =
            attribute.modifiers.iter().partition(|modifier| modifier.text == "trim");
        let flags: Vec<_> = custom.into_iter().filter_map(|modifier| modifier.ident("")).collect();
        let modifiers = (!flags.is_empty())
            .then(|| code!(rt => .modifiers(|modifiers| { #((*modifiers).#flags = true;)* })));
        let adjust = match trim.first() {
            Some(trim) => code!(rt @ trim.span => |text: #rt::String| text.trim().into()),
            None => code!(rt => |value| value),
        };
        Some(code!(rt @ attribute.span => #setter #modifiers.bind(cx, #place, #adjust)))
    }
}

/// Has `<RouterLink>` check a `to` that is plainly text, before it is taken for the app's routes.
fn link_target(element: &Element, attribute: &Attribute, value: Expr) -> Expr {
    let is_text = match &value {
        Expr::Lit(literal) => matches!(literal.lit, syn::Lit::Str(_)),
        Expr::Macro(call) => call.mac.path.is_ident("format"),
        _ => false,
    };
    match &element.kind {
        TagKind::Component(path)
            if is_text && attribute.is_named("to") && element.last_name() == "RouterLink" =>
        {
            syn::parse2(quote_spanned!(value.span()=> #path::link_target(#value))).unwrap_or(value)
        }
        _ => value,
    }
}

/// The closure that passes a fixed attribute such as `mode="out-in"`: as a variant to a built-in
/// component, and as text to one of the user's that has the same name.
fn keyword(element: &Element, attribute: &Attribute) -> Option<TokenStream> {
    let (prop, text) = (KeywordProp::of(element, attribute)?, attribute.text());
    let (motet, type_name, at) =
        (runtime_path(), local(prop.type_name), attribute.value.as_ref()?.span);
    let choice = match prop.variant(text).map(local) {
        Some(variant) => code!(rt @ at => known_word(#motet::#type_name::#variant)),
        None => code!(rt @ at => unknown_word()),
    };
    Some(code!(rt @ at => move |mode| mode.take(#rt::hinted(&mode, #text).#choice).pass()))
}
