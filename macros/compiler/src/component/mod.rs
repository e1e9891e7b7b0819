//! `component!`: the component's type, and in an anonymous block its builder and its setup.

mod builder;
mod docs;
mod helper_types;
mod inputs;
mod setup;
mod tag_names;

use crate::{
    crate_path::{import_traits, runtime_path},
    hygiene::code,
    item_names::plain_name,
};
use motet_syntax::{
    Checked,
    ast::{Component, Signature, TagKind, each_element},
    editor,
};
use proc_macro2::TokenStream;
use quote::quote;

/// Expands `component!`.
pub fn components(Checked { tree, errors, .. }: Checked<Vec<Component>>) -> TokenStream {
    // The mending of a mistake may leave the user's names unused.
    let is_quiet = !errors.is_empty() && !editor::is_active();
    let quiet = is_quiet.then(|| quote!(#[allow(unused, non_camel_case_types)]));
    let items = tree.into_iter().map(|component| expand(component, quiet.as_ref()));
    quote!(#(#items)* #errors)
}

/// A slot with no arguments needs no declaration.
fn declare_outlets(component: &mut Component) {
    let slots = &mut component.slots;
    each_element(&component.template, &mut |element| {
        if matches!(element.kind, TagKind::Slot)
            && let Some(name) = element.outlet_name().ident("")
            && slots.iter().all(|slot| slot.name != name)
        {
            slots.push(Signature { docs: Vec::new(), name, parameters: Vec::new() });
        }
    });
}

fn expand(mut component: Component, quiet: Option<&TokenStream>) -> TokenStream {
    declare_outlets(&mut component);
    for parameter in component.generics.type_params_mut() {
        parameter.bounds.push(syn::parse_quote!('static));
    }
    let setup = setup::expand(&mut component);

    let Component { attributes, visibility, name, generics, .. } = &component;
    let (parameters, arguments, bounds) = generics.split_for_impl();
    let type_parameters = generics.type_params().map(|parameter| &parameter.ident);
    let fields = (!generics.params.is_empty())
        .then(|| code!(rt => (#rt::PhantomData<fn() -> (#(#type_parameters,)*)>)));
    let conditions: Vec<_> =
        attributes.iter().filter(|attribute| attribute.path().is_ident("cfg")).collect();
    let lints = attributes.iter().filter(|attribute| attribute.path().is_ident("allow"));
    let (docs, types, builder) =
        (docs::sections(&component), helper_types::expand(&component), builder::expand(&component));
    let (tag, exposed) =
        (builder::initial_type(&component), helper_types::exposed_type(&component));
    let (text, slots) =
        (name.to_string(), component.slots.iter().map(|slot| plain_name(&slot.name)));
    let (traits, motet) = (import_traits(), runtime_path());
    code!(rt =>
        #(#attributes)*
        #docs
        #quiet
        #visibility struct #name #generics #fields #bounds;

        #(#conditions)*
        #(#lints)*
        #quiet
        const _: () = {
            #traits
            #types
            #builder

            impl #parameters ::core::fmt::Debug for #name #arguments #bounds {
                fn fmt(&self, formatter: &mut ::core::fmt::Formatter<'_>) -> ::core::fmt::Result {
                    formatter.write_str(#text)
                }
            }

            #[diagnostic::do_not_recommend]
            impl #parameters #motet::Component for #name #arguments #bounds {
                type Exposed = #exposed;
                type Tag = #tag;
                const NAME: &'static str = #text;
                const SLOTS: &'static [&'static str] = &[#(#slots),*];

                fn __setup(this: #rt::This, cx: &#rt::Cx) -> #rt::Block {
                    #setup
                }
            }
        };
    )
}

/// The component's type, with its generic arguments.
fn own_type(component: &Component) -> TokenStream {
    let (name, (_, arguments, _)) = (&component.name, component.generics.split_for_impl());
    quote!(#name #arguments)
}
