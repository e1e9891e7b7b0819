//! The small types of one component. They are generic over the user's types, which lets them live
//! in a module, where their names shadow nothing and read well in errors.

use super::{
    own_type,
    passing::{bare, declared_type},
};
use crate::{
    ast::{Component, Field},
    expand::code,
    runtime::{local, runtime_path},
};
use proc_macro2::{Ident, TokenStream};
use syn::{Type, ext::IdentExt};

pub fn plain_name(name: &Ident) -> String {
    name.unraw().to_string()
}

pub fn numbered(stem: &str, count: usize) -> Vec<Ident> {
    (0..count).map(|number| local(&format!("{stem}{number}"))).collect()
}

fn names(fields: &[Field]) -> Vec<&Ident> {
    fields.iter().map(|field| &field.name).collect()
}

pub fn exposed_type(component: &Component) -> TokenStream {
    let (own, types) =
        (own_type(component), component.expose.iter().map(|field| declared_type(&field.ty)));
    code!(rt => tag_of::parts::Exposed<fn() -> #own, #(#types),*>)
}

pub fn expand(component: &Component) -> TokenStream {
    let (name, motet) = (&component.name, runtime_path());
    let states = numbered("State", super::builder::stateful(component).len());
    let mut props = names(&component.props);
    for name in names(&component.models)
        .into_iter()
        .chain(component.slots.iter().flat_map(|slot| names(&slot.parameters)))
    {
        if !props.contains(&name) {
            props.push(name);
        }
    }
    let slots: Vec<_> = component.slots.iter().map(|slot| &slot.name).collect();
    let arguments = component.slots.iter().map(|slot| {
        let (name, fields, types) =
            (&slot.name, names(&slot.parameters), numbered("T", slot.parameters.len()));
        code!(rt => pub struct #name<#(#types),*> { #(pub #fields: #motet::ReadRef<#types>),* })
    });
    let models = names(&component.models);
    let modifiers = component.models.iter().map(|Field { name, modifiers, .. }| {
        code!(rt => #[derive(Clone, Copy, Default)] pub struct #name { #(pub #modifiers: bool),* })
    });
    let (exposed, exposed_types) =
        (names(&component.expose), numbered("T", component.expose.len()));
    let (emit, exposed_methods) = (emit(component), exposed_methods(component));
    code!(rt =>
        #[allow(dead_code, non_camel_case_types, unreachable_pub, missing_debug_implementations)]
        mod tag_of {
            pub struct #name<C, #(#states),*>(pub #rt::Call, pub #rt::PhantomData<(C, #(#states),*)>);

            pub mod prop {
                #(pub struct #props; impl #rt::PropName for #props {})*
            }

            pub mod slot {
                #(#arguments)*
            }

            pub mod modifiers {
                #(#modifiers)*
            }

            pub mod parts {
                #[derive(Clone, Copy)]
                pub struct Emit<C>(pub #rt::This, pub #rt::PhantomData<C>);

                #[derive(Clone, Copy)]
                pub struct Slots { #(pub #slots: #motet::ReadRef<bool>),* }

                #[derive(Clone, Copy)]
                pub struct Modifiers { #(pub #models: super::modifiers::#models),* }

                #[derive(Clone, Copy)]
                pub struct Exposed<C, #(#exposed_types),*> {
                    #(pub #exposed: #exposed_types,)*
                    #[doc(hidden)]
                    pub __of: (#rt::This, #rt::PhantomData<C>),
                }

                impl<C, #(#exposed_types),*> ::core::cmp::PartialEq for Exposed<C, #(#exposed_types),*> {
                    fn eq(&self, other: &Self) -> bool {
                        self.__of.0 == other.__of.0
                    }
                }
            }
        }
        #emit
        #exposed_methods
    )
}

/// The methods of `emit`.
fn emit(component: &Component) -> TokenStream {
    let (own, (parameters, _, bounds)) = (own_type(component), component.generics.split_for_impl());
    let methods = component.emits.iter().zip(super::builder::first_event(component)..).map(|(event, position)| {
        let (docs, name, parts) = (&event.docs, &event.name, numbered("part", event.parameters.len()));
        let types = event.parameters.iter().map(|part| declared_type(&part.ty));
        code!(rt => #(#docs)* fn #name(&self, #(#parts: #types),*) { self.0.emit(#position, (#(#parts,)*)) })
    });
    code!(rt => #[allow(dead_code)] impl #parameters tag_of::parts::Emit<fn() -> #own> #bounds { #(#methods)* })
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
        Some(code!(rt => #(#docs)* #visibility fn #name(&self, #(#inputs: #types),*) #output { self.#name.get()(#(#inputs),*) }))
    });
    code!(rt => #[allow(dead_code, missing_docs)] impl #parameters #exposed #bounds { #(#methods)* })
}
