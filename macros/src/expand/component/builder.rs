//! The builder that a component's tag calls: a method for each prop, model, event and slot.
//!
//! It has a type parameter for each input with no default, which is the input's name until it is
//! given. So a missing prop is a bound that fails, and the error can name it.

use super::{
    own_type,
    passing::{Passing, declared_type},
    types::{numbered, plain_name},
};
use crate::{
    ast::{Component, Field},
    expand::code,
};
use proc_macro2::{Ident, TokenStream};
use quote::quote;

/// The props and then the models, each with its position.
pub fn inputs(component: &Component) -> impl Iterator<Item = (&Field, u32)> {
    component.props.iter().chain(&component.models).zip(0..)
}

/// The position of the first event. A model's update has the model's own.
pub fn first_event(component: &Component) -> u32 {
    inputs(component).count() as u32
}

pub fn stateful(component: &Component) -> Vec<(&Field, u32)> {
    let has_default = |field: &Field| {
        field.default.is_some() || Passing::of(field, &component.generics).has_implied_default()
    };
    inputs(component).filter(|(field, _)| !has_default(field)).collect()
}

pub fn initial_type(component: &Component) -> TokenStream {
    let (name, own) = (&component.name, own_type(component));
    let states = stateful(component).into_iter().map(|(field, _)| &field.name);
    code!(rt => tag_of::#name<#own, #(tag_of::prop::#states),*>)
}

fn prefixed(prefix: &str, name: &Ident) -> Ident {
    Ident::new(&format!("{prefix}{}", plain_name(name)), name.span())
}

/// The path of the function that gives an input's declared default.
pub fn default_function(component: &Component, field: &Field) -> Option<TokenStream> {
    let (own, function) = (own_type(component), prefixed("__default_", &field.name));
    field.default.as_ref().map(|_| quote!(<#own>::#function))
}

pub fn expand(component: &Component) -> TokenStream {
    let Component { name, visibility, generics, .. } = component;
    let (own, stateful) = (own_type(component), stateful(component));
    let states = numbered("PropState", stateful.len());
    let mut with_states = generics.clone();
    with_states
        .params
        .extend(states.iter().map(|state| syn::GenericParam::Type(state.clone().into())));
    let ((own_parameters, _, bounds), (parameters, ..)) =
        (generics.split_for_impl(), with_states.split_for_impl());
    let tag = code!(rt => tag_of::#name<#own, #(#states),*>);
    let after = |given: u32| {
        let states = stateful.iter().zip(&states).map(|(input, state)| {
            if input.1 == given { code!(rt => #rt::PropIsGiven) } else { quote!(#state) }
        });
        code!(rt => tag_of::#name<#own, #(#states),*>)
    };

    let (mut methods, mut defaults) = (Vec::new(), Vec::new());
    for (field, position) in inputs(component) {
        let (Field { docs, name, .. }, passing, next) =
            (field, Passing::of(field, generics), after(position));
        let (mode, stored, follow) =
            (passing.mode(), &passing.stored, passing.follow(default_function(component, field)));
        methods.push(code!(rt => #(#docs)* #visibility fn #name(self) -> #rt::PropSetter<#next, #mode, #stored> {
            #rt::PropSetter::new(self.0, #position, #follow)
        }));
        let function = prefixed("__default_", name);
        defaults.extend(
            passing.default_value().map(|value| code!(rt => fn #function() -> #stored { #value })),
        );
        let Some(number) = (position as usize).checked_sub(component.props.len()) else { continue };
        let first = (number == 0).then(|| Ident::new("v_model", name.span()));
        methods.extend(first.into_iter().chain([prefixed("v_model_", name)]).map(|method| {
            code!(rt => #(#docs)* #visibility fn #method(self) -> #rt::ModelSetter<#next, #stored, tag_of::modifiers::#name> {
                #rt::ModelSetter::new(self.0, #position)
            })
        }));
        let update = prefixed("on_update_", name);
        methods.push(code!(rt => #visibility fn #update(self) -> #rt::EmitSetter<Self, (#stored,)> { #rt::EmitSetter::new(self, #position) }));
    }
    for (event, position) in component.emits.iter().zip(first_event(component)..) {
        let (docs, method) = (&event.docs, prefixed("on_", &event.name));
        let payload = event.parameters.iter().map(|part| declared_type(&part.ty));
        methods.push(code!(rt => #(#docs)* #visibility fn #method(self) -> #rt::EmitSetter<Self, (#(#payload,)*)> {
            #rt::EmitSetter::new(self, #position)
        }));
    }
    for slot in &component.slots {
        let (docs, name, text, method) =
            (&slot.docs, &slot.name, plain_name(&slot.name), prefixed("slot_", &slot.name));
        let types = slot.parameters.iter().map(|argument| declared_type(&argument.ty));
        methods.push(code!(rt => #(#docs)* #visibility fn #method(self) -> #rt::SlotSetter<Self, tag_of::slot::#name<#(#types),*>> {
            #rt::SlotSetter::new(self.0, #text)
        }));
    }

    let (mut requirements, mut fills) = (Vec::new(), Vec::new());
    for (&(field, position), state) in stateful.iter().zip(&states) {
        if (position as usize) < component.props.len() {
            requirements.push(code!(rt => #state: #rt::PropGiven));
        } else {
            let ty = declared_type(&field.ty);
            requirements.push(code!(rt => #state: #rt::ModelGiven<#ty>));
            fills
                .push(code!(rt => <#state as #rt::ModelGiven<#ty>>::fill(&mut self.0, #position);));
        }
    }
    let predicates = bounds.iter().flat_map(|bounds| &bounds.predicates);
    code!(rt =>
        impl #own_parameters #own #bounds { #(#defaults)* }

        #[allow(dead_code, missing_docs, non_snake_case, private_interfaces)]
        impl #parameters #tag #bounds { #(#methods)* }

        impl #parameters #rt::Tag for #tag #bounds {
            type Component = #own;

            fn wrap(call: #rt::Call) -> Self {
                Self(call, #rt::PhantomData)
            }

            fn into_call(self) -> #rt::Call {
                self.0
            }
        }

        impl #parameters #rt::Complete for #tag where #(#predicates,)* #(#requirements,)* {
            fn finish(mut self) -> #rt::Call {
                #(#fills)*
                self.0
            }
        }
    )
}
