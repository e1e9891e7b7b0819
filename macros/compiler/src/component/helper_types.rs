//! The small types of one component. They are generic over the user's types, which lets them live
//! in a module, where their names shadow nothing and read well in errors.

use super::own_type;
use crate::{
    crate_path::runtime_path,
    hygiene::code,
    item_names::{arguments_of, modifiers_of, named_after, numbered},
    passing::declared_type,
};
use motet_syntax::{
    ast::{Component, Field},
    rust::types::bare,
};
use proc_macro2::{Ident, TokenStream};
use syn::Type;

fn names(fields: &[Field]) -> Vec<&Ident> {
    fields.iter().map(|field| &field.name).collect()
}

pub fn exposed_type(component: &Component) -> TokenStream {
    let (own, name) = (own_type(component), named_after(component, "Exposed"));
    let types = component.expose.iter().map(|field| declared_type(&field.ty));
    code!(rt => tag_of::#name<#own, #(#types),*>)
}

pub fn expand(component: &Component) -> TokenStream {
    let motet = runtime_path();
    let [emit, filled, all_modifiers] =
        ["Emit", "FilledSlots", "Modifiers"].map(|role| named_after(component, role));
    let tag = super::builder::declaration(component);
    let slots = component.slots.iter().map(|slot| &slot.name);
    let arguments = component.slots.iter().filter(|slot| slot.is_like.is_none()).map(|slot| {
        let name = arguments_of(&component.name, slot);
        let (fields, types) = (names(&slot.parameters), numbered("T", slot.parameters.len()));
        code!(rt => pub struct #name<#(#types),*> { #(pub #fields: #motet::ReadRef<#types>),* })
    });
    let models = names(&component.models);
    let flags: Vec<_> =
        component.models.iter().map(|model| modifiers_of(component, model)).collect();
    let modifiers = component.models.iter().zip(&flags).map(|(Field { modifiers, .. }, name)| {
        code!(rt => #[derive(Clone, Copy, Default)] pub struct #name { #(pub #modifiers: bool),* })
    });
    // Each item costs build time, so only a component that names one of these gets its type.
    let mentions = |name: &str| component.mentions.iter().any(|mention| mention == name);
    // An error about one of its methods points at its definition.
    let emit_type = mentions("emit").then(|| {
        code!(rt @ component.name.span() =>
            pub struct #emit<C>(pub #rt::This, pub #rt::PhantomData<fn() -> C>);

            impl<C> ::core::marker::Copy for #emit<C> {}

            impl<C> ::core::clone::Clone for #emit<C> {
                fn clone(&self) -> Self {
                    *self
                }
            }
        )
    });
    let filled = mentions("slots").then(|| {
        code!(rt =>
            #[derive(Clone, Copy)]
            pub struct #filled { #(pub #slots: #motet::ReadRef<bool>),* }
        )
    });
    let all_modifiers = mentions("modifiers").then(|| {
        code!(rt =>
            #[derive(Clone, Copy)]
            pub struct #all_modifiers { #(pub #models: modifiers::#flags),* }
        )
    });
    let (names, exposed) = (super::tag_names::expand(component), exposed(component));
    let emit_methods = mentions("emit").then(|| emit_methods(component));
    let exposed_methods = exposed_methods(component);
    code!(rt =>
        #[allow(dead_code, non_camel_case_types, unreachable_pub, missing_debug_implementations)]
        mod tag_of {
            #tag
            #names
            #exposed
            #emit_type
            #filled
            #all_modifiers

            pub mod arguments { #(#arguments)* }

            pub mod modifiers { #(#modifiers)* }
        }
        #emit_methods
        #exposed_methods
    )
}

/// The struct that a parent's `ref` holds.
fn exposed(component: &Component) -> TokenStream {
    let (name, fields) = (named_after(component, "Exposed"), names(&component.expose));
    let (types, values) = (numbered("T", fields.len()), numbered("value", fields.len()));
    let docs = component.expose.iter().map(|field| &field.docs);
    code!(rt @ component.name.span() =>
        pub struct #name<C, #(#types),*> {
            #(#(#docs)* pub #fields: #types,)*
            __of: (#rt::This, #rt::PhantomData<fn() -> C>),
        }

        impl<C, #(#types),*> #name<C, #(#types),*> {
            #[doc(hidden)]
            pub fn __new(this: #rt::This, (#(#values,)*): (#(#types,)*)) -> Self {
                Self { #(#fields: #values,)* __of: (this, #rt::PhantomData) }
            }
        }

        impl<C, #(#types: ::core::marker::Copy),*> ::core::marker::Copy for #name<C, #(#types),*> {}

        impl<C, #(#types: ::core::clone::Clone),*> ::core::clone::Clone for #name<C, #(#types),*> {
            fn clone(&self) -> Self {
                Self { #(#fields: ::core::clone::Clone::clone(&self.#fields),)* __of: self.__of }
            }
        }

        impl<C, #(#types),*> ::core::cmp::PartialEq for #name<C, #(#types),*> {
            fn eq(&self, other: &Self) -> bool {
                self.__of.0 == other.__of.0
            }
        }
    )
}

/// The methods of `emit`.
fn emit_methods(component: &Component) -> TokenStream {
    let (own, (parameters, _, bounds)) = (own_type(component), component.generics.split_for_impl());
    let methods = component.emits.iter().zip(0u32..).map(|(event, position)| {
        let (docs, name, parts) =
            (&event.docs, &event.name, numbered("part", event.parameters.len()));
        let types = event.parameters.iter().map(|part| declared_type(&part.ty));
        code!(rt @ name.span() => #(#docs)* fn #name(&self, #(#parts: #types),*) {
            self.0.emit(#position, (#(#parts,)*))
        })
    });
    let emit = named_after(component, "Emit");
    code!(rt => #[allow(dead_code)] impl #parameters tag_of::#emit<#own> #bounds { #(#methods)* })
}

/// A method for each exposed function, so that a parent can write `child.reset()`.
fn exposed_methods(component: &Component) -> TokenStream {
    let (exposed, (parameters, _, bounds)) =
        (exposed_type(component), component.generics.split_for_impl());
    let visibility = &component.visibility;
    let methods = component.expose.iter().filter_map(|Field { docs, name, ty, .. }| {
        let Type::FnPtr(function) = bare(ty) else { return None };
        let (inputs, output) = (numbered("input", function.inputs.len()), &function.output);
        let types = function.inputs.iter().map(|input| &input.ty);
        Some(code!(rt =>
            #(#docs)*
            #visibility fn #name(&self, #(#inputs: #types),*) #output {
                self.#name.get()(#(#inputs),*)
            }
        ))
    });
    code!(rt =>
        #[allow(dead_code, missing_docs)] impl #parameters #exposed #bounds { #(#methods)* }
    )
}
