//! The names that a tag can use, as the fields of a struct for each section.
//!
//! So rustc checks a name, suggests the nearest and lists the rest, and an editor completes it. A
//! field's type is a *key*, whose `select` method gives the builder's setter.

use super::{
    inputs::{inputs, stateful},
    outlets::slot_of_any_name,
};
use crate::{
    hygiene::{code, local},
    item_names::{joined, key, named_after, plain_name, requirement, update_event},
    passing::type_text,
};
use motet_syntax::ast::{Component, Field, Signature};
use proc_macro2::{Ident, TokenStream};
use quote::quote;

/// A prop's key, which also takes the prop's value, so that a wrong type is an error that names it.
fn prop_key(component: &Component, prop: &Field) -> TokenStream {
    let (key, fits) = (key(component, &prop.name), joined(component, "Accepts_", &prop.name));
    let message = format!(
        "the prop `{}` of `<{}>` takes `{}`, but is given `{{Self}}`",
        plain_name(&prop.name),
        component.name,
        type_text(&prop.ty).replace('{', "{{").replace('}', "}}"),
    );
    code!(rt @ prop.name.span() =>
        #[diagnostic::on_unimplemented(message = #message, label = "this is `{Self}`")]
        pub trait #fits<T>: #rt::IntoProp<T> {}

        #[diagnostic::do_not_recommend]
        impl<T, V: #rt::IntoProp<T>> #fits<T> for V {}

        impl #key {
            #[inline(always)]
            pub fn take<T, V: #fits<T>>(&self, value: V) -> #rt::Passed<T> {
                #rt::Passed::of(value)
            }
        }

        impl #rt::PropKey for #key {
            const KEY: &'static Self = &Self;
        }
    )
}

fn requirement_trait(component: &Component, input: &Field, is_model: bool) -> TokenStream {
    let (name, tag) = (plain_name(&input.name), &component.name);
    let (required, at) = (requirement(component, input), input.name.span());
    if is_model {
        let message = format!("`<{tag}>` is missing its model `{name}`");
        let label = format!("add `v-model:{name}={{{{..}}}}`, as `{{T}}` has no `Default`");
        return code!(rt @ at =>
            #[diagnostic::on_unimplemented(message = #message, label = #label)]
            pub trait #required<T>: #rt::ModelGiven<T> {}

            #[diagnostic::do_not_recommend]
            impl<T, State: #rt::ModelGiven<T>> #required<T> for State {}
        );
    }
    let message = format!("`<{tag}>` is missing its prop `{name}`");
    let label = format!("add `:{name}={{{{..}}}}`, or declare `{name}` with a default");
    code!(rt @ at =>
        #[diagnostic::on_unimplemented(message = #message, label = #label)]
        pub trait #required {}

        #[diagnostic::do_not_recommend]
        impl #required for #rt::PropIsGiven {}
    )
}

/// A section's module of keys, and its struct. A name that the struct lacks is looked up in `Rest`.
fn section(
    component: &Component,
    (module, role): (&str, &str),
    entries: Vec<(Ident, TokenStream)>,
) -> (TokenStream, (TokenStream, TokenStream)) {
    let method = local(&role.to_lowercase());
    let (module, name) = (local(module), named_after(component, role));
    let (fields, docs): (Vec<_>, Vec<_>) = entries.into_iter().unzip();
    let keys: Vec<_> = fields.iter().map(|field| key(component, field)).collect();
    let checks =
        inputs(component).filter(|_| module == "prop").map(|(input, _)| prop_key(component, input));
    let items = code!(rt =>
        pub mod #module { #(pub struct #keys;)* #(#checks)* }

        pub struct #name<Rest = ()> { #(#docs pub #fields: #module::#keys,)* __rest: Rest }

        impl<Rest> ::core::ops::Deref for #name<Rest> {
            type Target = Rest;

            fn deref(&self) -> &Rest {
                &self.__rest
            }
        }
    );
    let getter = code!(rt =>
        #[inline(always)]
        pub fn #method<Rest>(&self, rest: Rest) -> #name<Rest> {
            #name { #(#fields: #module::#keys,)* __rest: rest }
        }
    );
    let (constant, role) = (local(&role.to_uppercase()), local(role));
    let members = code!(rt =>
        type #role = #name;
        const #constant: &'static #name = &#name { #(#fields: #module::#keys,)* __rest: () };
    );
    // Only attributes and DOM events fall through.
    let has_rest = role == "Props" || role == "Events";
    (items, (if has_rest { getter } else { TokenStream::new() }, members))
}

/// The items of the component's module.
pub fn expand(component: &Component) -> TokenStream {
    let input = |Field { docs, name, ty, .. }: &Field| {
        let declaration = format!(" `{}: {}`", plain_name(name), type_text(ty));
        (name.clone(), quote!(#[doc = #declaration] #[doc = ""] #(#docs)*))
    };
    let signature = |Signature { docs, name, .. }: &_| (name.clone(), quote!(#(#docs)*));
    let updates = component.models.iter().map(|model| (update_event(model), quote!()));
    let sections = [
        (("prop", "Props"), inputs(component).map(|(field, _)| input(field)).collect()),
        (("model", "Models"), component.models.iter().map(input).collect()),
        (("event", "Events"), component.emits.iter().map(signature).chain(updates).collect()),
        (("slot", "Slots"), component.slots.iter().map(signature).collect()),
    ];
    let (items, (getters, members)): (Vec<_>, (Vec<_>, Vec<_>)) =
        sections.into_iter().map(|(names, entries)| section(component, names, entries)).unzip();

    let first_model = component.models.first().map(|model| key(component, &model.name));
    let default_slot = component.slots.iter().find(|slot| slot.name == "default");
    let default_slot = default_slot.map(|slot| key(component, &slot.name));
    let any_slot = slot_of_any_name(component).map(|slot| key(component, &slot.name));
    let any_slot = any_slot.iter();
    let (first_model, default_slot) = (first_model.iter(), default_slot.iter());
    let requirements = stateful(component).into_iter().map(|(input, position)| {
        requirement_trait(component, input, position as usize >= component.props.len())
    });
    code!(rt =>
        #(#items)*

        pub mod needs { #(#requirements)* }

        pub struct Names;

        impl Names {
            #(#getters)*
            #(pub fn first_model(&self) -> model::#first_model { model::#first_model })*
            #(pub fn default_slot(&self) -> slot::#default_slot { slot::#default_slot })*
            #(pub fn slot_of_any_name(&self) -> slot::#any_slot { slot::#any_slot })*
        }

        impl #rt::Names for Names {
            const NAMES: Self = Self;
            #(#members)*
        }
    )
}
