//! `component!`: the component's type, and in an anonymous block its builder and its setup.

mod builder;
mod docs;
mod generic_defaults;
mod helper_types;
mod inputs;
mod outlets;
mod setup;
mod tag_names;

use crate::{
    crate_path::{import_traits, runtime_path},
    hygiene::code,
};
use motet_syntax::{
    Checked,
    ast::{Component, Undecided},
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

fn expand(mut component: Component, quiet: Option<&TokenStream>) -> TokenStream {
    if let Some(Undecided { condition, if_true, if_false }) = &component.undecided {
        let motet = runtime_path();
        return quote! {
            #[cfg(#condition)]
            #motet::component! { #if_true }
            #[cfg(not(#condition))]
            #motet::component! { #if_false }
        };
    }
    outlets::declare(&mut component);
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
    let (text, slots) = (name.to_string(), outlets::known_names(&component));
    let defaults = generic_defaults::expand(&component, inputs::stateful(&component).len());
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
            #defaults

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
                const SLOTS: &'static [&'static str] = #slots;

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
