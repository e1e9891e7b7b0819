//! The builder that a component's tag calls: the key of each prop, model, event and slot selects
//! its setter.
//!
//! It has a type parameter for each input with no default, which records whether that was given.
//! So a missing prop is a bound that fails.

use super::{
    inputs::{inputs, stateful},
    own_type,
};
use crate::{
    hygiene::{code, generated, local},
    item_names::{
        self, arguments_of, modifiers_of, named_after, numbered, plain_name, requirement,
        update_event,
    },
    passing::{Passing, declared_type},
};
use motet_syntax::ast::{Component, Field};
use proc_macro2::{Ident, TokenStream};
use quote::quote;

fn tag_type(component: &Component, states: impl Iterator<Item = TokenStream>) -> TokenStream {
    let (name, own) = (named_after(component, "Tag"), own_type(component));
    code!(rt => tag_of::#name<#own, #(#states),*>)
}

pub fn initial_type(component: &Component) -> TokenStream {
    tag_type(component, stateful(component).iter().map(|_| code!(rt => #rt::Missing)))
}

fn default_name(field: &Field) -> Ident {
    Ident::new(&format!("__default_{}", plain_name(&field.name)), generated(field.name.span()))
}

/// The path of the function that gives an input's declared default.
pub fn default_function(component: &Component, field: &Field) -> Option<TokenStream> {
    let (own, function) = (own_type(component), default_name(field));
    field.default.as_ref().map(|_| quote!(<#own>::#function))
}

/// The builder itself, for the component's module. Its `complete` needs every required input, and
/// fills in the models that may be left out. It is told their types, which the module cannot name.
pub fn declaration(component: &Component) -> TokenStream {
    let (name, stateful) = (named_after(component, "Tag"), stateful(component));
    let states = numbered("State", stateful.len());
    let (mut bounds, mut models, mut fills) = (Vec::new(), Vec::new(), Vec::new());
    for ((input, position), state) in stateful.into_iter().zip(&states) {
        let (required, at) = (requirement(component, input), input.name.span());
        if (position as usize) < component.props.len() {
            bounds.push(code!(rt @ at => #state: needs::#required));
        } else {
            let model = local(&format!("Model{}", models.len()));
            bounds.push(code!(rt @ at => #state: needs::#required<#model>));
            fills.push(
                code!(rt => <#state as #rt::ModelGiven<#model>>::fill(&mut tag.0, #position);),
            );
            models.push(model);
        }
    }
    code!(rt @ component.name.span() =>
        pub struct #name<C, #(#states),*>(pub #rt::Call, pub #rt::PhantomData<(C, #(#states),*)>);

        impl<C, #(#states),*> #name<C, #(#states),*> {
            #[allow(unused_mut)]
            pub fn complete<#(#models),*>(self, _: #rt::PhantomData<(#(#models,)*)>) -> Self
            where
                #(#bounds),*
            {
                let mut tag = self;
                #(#fills)*
                tag
            }
        }
    )
}

struct Builder<'a> {
    component: &'a Component,
    /// The inputs with no default, each with its position and its type parameter.
    states: Vec<(&'a Field, u32, Ident)>,
    /// The component's generics, and the states.
    generics: syn::Generics,
}

pub fn expand(component: &Component) -> TokenStream {
    let stateful = stateful(component);
    let parameters = numbered("PropState", stateful.len());
    let mut generics = component.generics.clone();
    generics
        .params
        .extend(parameters.iter().map(|state| syn::GenericParam::Type(state.clone().into())));
    let states = stateful.into_iter().zip(parameters);
    let states = states.map(|((field, position), state)| (field, position, state)).collect();
    let builder = Builder { component, states, generics };
    let parts = [builder.inputs(), builder.events(), builder.slots(), builder.completion()];
    quote!(#(#parts)*)
}

impl Builder<'_> {
    /// The builder's type, after the input at position `given` has been set.
    fn tag(&self, given: Option<u32>) -> TokenStream {
        let states =
            self.states.iter().map(|(_, position, state)| match given == Some(*position) {
                true => code!(rt => #rt::PropIsGiven),
                false => quote!(#state),
            });
        tag_type(self.component, states)
    }

    /// The `select` method of the key of `name`. `setter` is its result, and can use `tag`.
    fn select(
        &self,
        section: &str,
        name: &Ident,
        returns: TokenStream,
        setter: TokenStream,
    ) -> TokenStream {
        let (section, key) = (local(section), item_names::key(self.component, name));
        let ((parameters, _, bounds), tag) = (self.generics.split_for_impl(), self.tag(None));
        let visibility = &self.component.visibility;
        code!(rt =>
            #[allow(dead_code, missing_docs, private_interfaces)]
            impl tag_of::#section::#key {
                #visibility fn select #parameters(&self, tag: #tag) -> #returns #bounds { #setter }
            }
        )
    }

    fn inputs(&self) -> TokenStream {
        let component = self.component;
        let (mut keys, mut defaults) = (TokenStream::new(), Vec::new());
        for (field, position) in inputs(component) {
            let (name, next) = (&field.name, self.tag(Some(position)));
            let (passing, key) =
                (Passing::of(field, &component.generics), item_names::key(component, name));
            let (stored, key) = (&passing.stored, code!(rt => tag_of::prop::#key));
            let mode = passing.mode(&key);
            let follow = passing.follow(&key, default_function(component, field));
            keys.extend(self.select(
                "prop",
                name,
                code!(rt => #rt::PropSetter<#next, #mode, #stored>),
                code!(rt => #rt::PropSetter::new(tag.0, #position, #follow)),
            ));
            let (function, default) = (default_name(field), passing.default_value());
            defaults.extend(default.map(|value| code!(rt => fn #function() -> #stored { #value })));
            if position as usize >= component.props.len() {
                let modifiers = modifiers_of(component, field);
                keys.extend(self.select(
                    "model",
                    name,
                    code!(rt => #rt::ModelSetter<#next, #stored, tag_of::modifiers::#modifiers>),
                    code!(rt => #rt::ModelSetter::new(tag.0, #position)),
                ));
                keys.extend(self.event(
                    &update_event(field),
                    // As in the runtime's `update_event`.
                    !position,
                    std::slice::from_ref(stored),
                ));
            }
        }
        let (own, (parameters, _, bounds)) =
            (own_type(component), component.generics.split_for_impl());
        code!(rt => #keys impl #parameters #own #bounds { #(#defaults)* })
    }

    fn event(&self, name: &Ident, position: u32, payload: &[syn::Type]) -> TokenStream {
        let tag = self.tag(None);
        let returns = code!(rt => #rt::EmitSetter<#tag, (#(#payload,)*)>);
        self.select("event", name, returns, code!(rt => #rt::EmitSetter::new(tag, #position)))
    }

    fn events(&self) -> TokenStream {
        let events = self.component.emits.iter().zip(0u32..);
        events
            .map(|(event, position)| {
                let payload: Vec<_> =
                    event.parameters.iter().map(|part| declared_type(&part.ty)).collect();
                self.event(&event.name, position, &payload)
            })
            .collect()
    }

    fn slots(&self) -> TokenStream {
        let slots = self.component.slots.iter().map(|slot| {
            let (tag, text) = (self.tag(None), plain_name(&slot.name));
            let arguments = arguments_of(&self.component.name, slot);
            let types = slot.parameters.iter().map(|argument| declared_type(&argument.ty));
            let returns =
                code!(rt => #rt::SlotSetter<#tag, tag_of::arguments::#arguments<#(#types),*>>);
            self.select(
                "slot",
                &slot.name,
                returns,
                code!(rt => #rt::SlotSetter::new(tag.0, #text)),
            )
        });
        slots.collect()
    }

    /// The builder's traits, and the types that its `complete` is told.
    fn completion(&self) -> TokenStream {
        let (mut requirements, mut models) = (Vec::new(), Vec::new());
        for (field, position, state) in &self.states {
            let required = requirement(self.component, field);
            let is_model = *position as usize >= self.component.props.len();
            let model = is_model.then(|| declared_type(&field.ty));
            requirements.push(code!(rt => #state: tag_of::needs::#required<#model>));
            models.extend(model);
        }
        let ((parameters, _, bounds), tag) = (self.generics.split_for_impl(), self.tag(None));
        let predicates = bounds.iter().flat_map(|bounds| &bounds.predicates);
        let (own, visibility) = (own_type(self.component), &self.component.visibility);
        code!(rt =>
            #[allow(dead_code, missing_docs, private_interfaces)]
            impl #parameters #tag #bounds {
                #visibility fn model_types(&self) -> #rt::PhantomData<(#(#models,)*)> {
                    #rt::PhantomData
                }
            }

            #[diagnostic::do_not_recommend]
            impl #parameters #rt::Tag for #tag #bounds {
                type Component = #own;
                type Names = tag_of::Names;

                fn wrap(call: #rt::Call) -> Self {
                    Self(call, #rt::PhantomData)
                }

                fn into_call(self) -> #rt::Call {
                    self.0
                }
            }

            #[diagnostic::do_not_recommend]
            impl #parameters #rt::Complete for #tag where #(#predicates,)* #(#requirements,)* {
                fn finish(self) -> #rt::Call {
                    let models = self.model_types();
                    self.complete(models).0
                }
            }
        )
    }
}
