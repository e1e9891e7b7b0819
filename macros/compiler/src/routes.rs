//! Writes how each route is read from a URL, printed, redirected and shown.

use crate::{
    crate_path::{library, runtime_path},
    hygiene::{generated, local},
};
use motet_syntax::{
    Checked,
    routes::{Destination, PathPattern, Route, RouteField, RouteTable, Segment, UrlPart},
};
use proc_macro2::{Span, TokenStream};
use quote::{quote, quote_spanned};
use syn::{Type, spanned::Spanned};

/// Expands `#[derive(Routes)]`.
pub fn routes(Checked { tree, errors, .. }: Checked<Option<RouteTable>>) -> TokenStream {
    let items = tree.as_ref().map(if errors.is_empty() { table } else { stub });
    quote!(#items #errors)
}

/// The module that generated code calls.
fn support() -> TokenStream {
    let router = library("router", Span::call_site());
    quote!(#router::__private)
}

fn table(table: &RouteTable) -> TokenStream {
    let (rt, routes) = (support(), &table.routes);
    let readers = routes.iter().filter_map(|route| Some(reader(route, route.path.as_ref()?)));
    let (writers, redirects) = (routes.iter().map(writer), routes.iter().map(redirect));
    let pages = routes.iter().enumerate().map(|(number, route)| pages(route, number));
    let not_found = routes.iter().map(|route| {
        let (own, is_marked) = (destructured(route), route.is_not_found);
        let nested = route.nested().filter(|_| !is_marked);
        let answer = nested.map_or(quote!(#is_marked), |field| {
            let (name, owner) = (&field.name, trait_of(field));
            quote!(#owner::is_dead_end(#name))
        });
        quote!(#own => #answer)
    });
    let members = quote_spanned!(Span::mixed_site()=>
        const READERS: &'static [#rt::Read<Self>] = &[#(#readers),*];

        fn write(&self, url: &mut #rt::Writer) {
            match self { #(#writers,)* }
        }

        fn redirect(&self) -> #rt::Option<Self> {
            match self { #(#redirects,)* }
        }

        fn pages(&self, pages: &mut #rt::Pages) {
            match self { #(#pages,)* }
        }

        fn is_dead_end(&self) -> bool {
            match self { #(#not_found,)* }
        }
    );
    let fallback = routes.iter().find(|route| route.path.is_none()).map(|route| {
        let (name, RouteField { name: field, ty, .. }) = (&route.name, &route.fields[0]);
        let url = syn::Ident::new("url", generated(ty.span()));
        quote!(Self::#name { #field: #url })
    });
    implementations(table, members, fallback)
}

/// Lets the uses of an enum with a mistake compile, so that the mistake is the only error.
fn stub(table: &RouteTable) -> TokenStream {
    let rt = support();
    let members = quote! {
        const READERS: &'static [#rt::Read<Self>] = &[];
        fn write(&self, _: &mut #rt::Writer) {}
        fn redirect(&self) -> #rt::Option<Self> { #rt::None }
        fn pages(&self, _: &mut #rt::Pages) {}
        fn is_dead_end(&self) -> bool { false }
    };
    implementations(table, members, Some(quote!(::core::unreachable!())))
}

fn implementations(
    table: &RouteTable,
    members: TokenStream,
    fallback: Option<TokenStream>,
) -> TokenStream {
    let (rt, router, name) = (support(), library("router", Span::call_site()), &table.name);
    let root = fallback.map(|fallback| {
        quote_spanned!(Span::mixed_site()=>
            #[automatically_derived]
            impl #router::Routes for #name {
                fn __not_found(url: #rt::String) -> Self { #fallback }
            }

            #[automatically_derived]
            impl ::core::fmt::Display for #name {
                fn fmt(&self, formatter: &mut ::core::fmt::Formatter<'_>) -> ::core::fmt::Result {
                    formatter.pad(&#router::Routes::to_url(self))
                }
            }

            #[automatically_derived]
            impl ::core::str::FromStr for #rt::Box<#name> {
                type Err = ::core::convert::Infallible;

                fn from_str(url: &str) -> ::core::result::Result<Self, Self::Err> {
                    ::core::result::Result::Ok(Self::new(#router::Routes::from_url(url)))
                }
            }
        )
    });
    quote! {
        #[automatically_derived]
        #[allow(unused_variables, unreachable_patterns)]
        impl #rt::RouteTable for #name { #members }
        #root
    }
}

/// The pattern, or the expression, that names each field by its own name.
fn destructured(route: &Route) -> TokenStream {
    let (name, fields) = (&route.name, route.fields.iter().map(|field| &field.name));
    quote!(Self::#name { #(#fields),* })
}

/// The trait of a field's type. Each use of it gives the same error if the type lacks it.
fn trait_of(field: &RouteField) -> TokenStream {
    let (rt, ty) = (support(), access(field).1);
    match field.place {
        UrlPart::Nested => quote!(<#ty as #rt::RouteTable>),
        _ => quote!(<#ty as #rt::Parameter>),
    }
}

/// The method that serves a field, the type of its values, and its first arguments.
fn access(field: &RouteField) -> (&'static str, &Type, TokenStream) {
    let (optional, many) = (field.inside("Option"), field.inside("Vec"));
    match (&field.place, optional, many) {
        (UrlPart::Path, _, Some(item)) => ("rest", item, quote!()),
        (UrlPart::Path, ..) => ("parameter", &field.ty, quote!()),
        (UrlPart::Nested, ..) => ("nested", &field.ty, quote!()),
        (UrlPart::Fragment, ..) => ("fragment", optional.unwrap_or(&field.ty), quote!()),
        (UrlPart::Query(key), Some(item), _) => ("optional_query", item, quote!(#key,)),
        (UrlPart::Query(key), _, Some(item)) => ("repeated_query", item, quote!(#key,)),
        (UrlPart::Query(key), ..) => {
            let ty = &field.ty;
            let default = match &field.default {
                Some(text @ syn::Expr::Lit(syn::ExprLit { lit: syn::Lit::Str(_), .. })) => {
                    quote!(::core::convert::From::from(#text))
                }
                Some(default) => quote!(#default),
                None => quote_spanned!(ty.span()=> <#ty as ::core::default::Default>::default()),
            };
            ("query", ty, quote!(#key, #default,))
        }
    }
}

/// A statement for each part of the URL, in order.
fn steps(
    route: &Route,
    pattern: &PathPattern,
    fixed: impl Fn(&str) -> TokenStream,
    field: impl Fn(&RouteField) -> TokenStream,
    after_path: TokenStream,
) -> TokenStream {
    let path = pattern.segments.iter().map(|segment| match segment {
        Segment::Fixed(text) => Some(fixed(text)),
        Segment::Parameter(name) | Segment::Rest(name) => route.path_field(name).map(&field),
    });
    let others =
        route.fields.iter().filter(|f| !matches!(f.place, UrlPart::Path | UrlPart::Nested));
    let (nested, others) = (route.nested().map(&field), others.map(&field));
    quote!(#(#path)* #nested #after_path #(#others)*)
}

fn reader(route: &Route, pattern: &PathPattern) -> TokenStream {
    let (rt, url, own) = (support(), local("url"), destructured(route));
    let read = |field: &RouteField| {
        let (name, owner, (method, _, arguments)) = (&field.name, trait_of(field), access(field));
        let method = local(&format!("read_{method}"));
        quote!(let #name = #owner::#method(#url, #arguments)?;)
    };
    let steps =
        steps(route, pattern, |text| quote!(#url.fixed(#text)?;), read, quote!(#url.end()?;));
    quote!(|#url| { #steps #rt::Some(#own) })
}

fn writer(route: &Route) -> TokenStream {
    let (url, own) = (local("url"), destructured(route));
    let Some(pattern) = &route.path else {
        let name = &route.fields[0].name;
        return quote!(#own => #url.verbatim(#name));
    };
    let write = |field: &RouteField| {
        let (name, owner, (method, _, arguments)) = (&field.name, trait_of(field), access(field));
        let method = local(&format!("write_{method}"));
        match field.place {
            UrlPart::Nested => quote!(#owner::write(#name, #url);),
            _ => quote!(#owner::#method(#url, #arguments #name);),
        }
    };
    let steps = steps(route, pattern, |text| quote!(#url.fixed(#text);), write, quote!());
    quote!(#own => { #steps })
}

fn redirect(route: &Route) -> TokenStream {
    let (rt, own) = (support(), destructured(route));
    let names = route.fields.iter().map(|field| &field.name);
    let owned = quote!(#(let #names = ::core::clone::Clone::clone(#names);)*);
    match (&route.target, route.nested()) {
        (Some(Destination::Redirect(to)), _) => quote!(#own => { #owned #rt::Some(#to) }),
        (_, Some(field)) => {
            let (name, owner) = (&field.name, trait_of(field));
            quote!(#own => { #owned let #name = #owner::redirect(&#name)?; #rt::Some(#own) })
        }
        _ => quote!(#own => #rt::None),
    }
}

fn pages(route: &Route, number: usize) -> TokenStream {
    let (rt, motet, own, variant) = (support(), runtime_path(), destructured(route), &route.name);
    let (pages, parameters) = (local("pages"), local("parameters"));
    let view = match &route.target {
        Some(Destination::View(view)) => Some(quote!(#view)),
        Some(Destination::Component(component)) => {
            let props = route.fields.iter().filter(|field| field.place != UrlPart::Nested);
            let props = props.map(|RouteField { name, .. }| quote!(:#name={#name}));
            Some(quote!(#motet::view! { <#component #(#props)* /> }))
        }
        _ => None,
    };
    let page = view.map(|view| {
        let refs = route.fields.iter().map(|RouteField { name, .. }| {
            quote_spanned!(Span::mixed_site()=>
                let #name = #parameters.field::<Self, _>(|route| match route {
                    Self::#variant { #name, .. } => #rt::Some(#name),
                    _ => #rt::None,
                });
            )
        });
        quote_spanned!(Span::mixed_site()=>
            #pages.add(self, #number, |#parameters| { #(#refs)* #view });
        )
    });
    let nested = route.nested().map(|field| {
        let (name, owner) = (&field.name, trait_of(field));
        quote!(#owner::pages(#name, #pages);)
    });
    quote!(#own => { #page #nested })
}
