//! The defaults of a component's generic parameters, for those that a tag leaves open.
//!
//! Inference knows no defaults, but method lookup takes the first candidate that may apply. So each
//! set of parameters has a type whose `apply` exists only where they are their defaults, and which
//! dereferences to the next. The largest sets come first.

use super::own_type;
use crate::{
    hygiene::code,
    item_names::{named_after, numbered},
};
use motet_syntax::ast::Component;
use proc_macro2::{Group, Ident, TokenStream, TokenTree};
use quote::{ToTokens, quote};
use syn::GenericParam;

/// rustc follows at most 128 dereferences.
const MOST_DEFAULTS: usize = 6;

struct Parameter<'a> {
    name: &'a Ident,
    /// Without bounds or default.
    declaration: TokenStream,
    default: Option<TokenStream>,
}

fn parameter(parameter: &GenericParam) -> Option<Parameter<'_>> {
    Some(match parameter {
        GenericParam::Type(syn::TypeParam { ident: name, default, .. }) => {
            let default = default.as_ref().map(|(_, ty)| ty.to_token_stream());
            Parameter { name, declaration: quote!(#name), default }
        }
        GenericParam::Const(syn::ConstParam { ident: name, ty, default, .. }) => {
            let default = default.as_ref().map(|(_, value)| value.to_token_stream());
            Parameter { name, declaration: quote!(const #name: #ty), default }
        }
        GenericParam::Lifetime(_) => return None,
    })
}

/// `default` with the `earlier` arguments in the place of their parameters.
fn substituted(default: TokenStream, earlier: &[(&Ident, TokenStream)]) -> TokenStream {
    let replace = |token| match &token {
        TokenTree::Group(group) => {
            Group::new(group.delimiter(), substituted(group.stream(), earlier)).to_token_stream()
        }
        TokenTree::Ident(name) if let Some((_, it)) = earlier.iter().find(|it| it.0 == name) => {
            it.clone()
        }
        _ => token.into(),
    };
    default.into_iter().map(replace).collect()
}

pub fn expand(component: &Component, state_count: usize) -> Option<TokenStream> {
    let all: Vec<_> = component.generics.params.iter().filter_map(parameter).collect();
    let first = all.iter().position(|parameter| parameter.default.is_some())?;
    let mut sets: Vec<u32> = (0..1 << (all.len() - first).min(MOST_DEFAULTS)).rev().collect();
    sets.sort_by_key(|set| set.count_zeros());

    let (name, own) = (named_after(component, "Defaults"), own_type(component));
    let declarations: Vec<_> = all.iter().map(|parameter| &parameter.declaration).collect();
    let names: Vec<_> = all.iter().map(|parameter| parameter.name).collect();
    let candidates = sets.iter().enumerate().map(|(step, set)| {
        let (mut open, mut arguments) = (Vec::new(), Vec::new());
        for (position, Parameter { name, declaration, default }) in all.iter().enumerate() {
            let is_in_set =
                (0..MOST_DEFAULTS).any(|bit| first + bit == position && set >> bit & 1 == 1);
            let default = default.clone().filter(|_| is_in_set);
            open.extend(default.is_none().then_some(declaration));
            arguments
                .push((*name, default.map_or(quote!(#name), |it| substituted(it, &arguments))));
        }
        let (arguments, next) = (arguments.iter().map(|argument| &argument.1), step + 1);
        code!(rt =>
            impl<#(#open),*> #name<#step, #(#arguments),*> {
                pub fn apply(&self) {}
            }

            impl<#(#declarations),*> ::core::ops::Deref for #name<#step, #(#names),*> {
                type Target = #name<#next, #(#names),*>;

                fn deref(&self) -> &Self::Target {
                    #rt::missing()
                }
            }
        )
    });
    let (tag, states) = (named_after(component, "Tag"), numbered("PropState", state_count));
    let mut generics = component.generics.clone();
    generics.params.extend(states.iter().map(|state| GenericParam::Type(state.clone().into())));
    let (parameters, _, bounds) = generics.split_for_impl();
    let types = component.generics.type_params().map(|parameter| &parameter.ident);
    Some(code!(rt =>
        #[allow(dead_code, missing_docs, missing_debug_implementations, unreachable_pub)]
        const _: () = {
            pub struct #name<const __STEP: usize, #(#declarations),*>(#rt::PhantomData<(#(#types,)*)>);

            #(#candidates)*

            impl #parameters tag_of::#tag<#own, #(#states),*> #bounds {
                pub fn __generics(&self) -> #name<0, #(#names),*> {
                    #name(#rt::PhantomData)
                }
            }
        };
    ))
}
