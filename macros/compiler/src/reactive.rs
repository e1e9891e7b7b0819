//! Writes the twin struct and its traits.

use crate::{
    crate_path::import_traits,
    write_sites::{keep_handles, may_hold_handles},
};
use motet_syntax::{
    Checked,
    reactive::{PlainField, PlainStruct},
};
use proc_macro2::{Ident, Span, TokenStream};
use quote::{ToTokens, format_ident, quote, quote_spanned};
use syn::{ext::IdentExt, spanned::Spanned};

/// Expands `#[derive(Reactive)]`.
pub fn reactive(Checked { tree, errors, .. }: Checked<Option<PlainStruct>>) -> TokenStream {
    let items = tree.as_ref().map(refs);
    quote!(#items #errors)
}

fn refs(plain: &PlainStruct) -> TokenStream {
    let twin = Twin::new(plain);
    let definition = twin.definition();
    let implementations = [
        twin.identity(),
        twin.refs(),
        twin.read_only(),
        twin.traversal(),
        twin.handles(),
        twin.debug(),
        twin.serde(),
    ];
    quote! {
        #definition
        const _: () = { #(#implementations)* };
    }
}

struct Twin<'a> {
    plain: &'a PlainStruct,
    motet: TokenStream,
    name: Ident,
    plain_type: TokenStream,
    twin_type: TokenStream,
    /// What the twin needs of the type parameters to exist at all.
    bounds: Vec<TokenStream>,
}

impl<'a> Twin<'a> {
    fn new(plain: &'a PlainStruct) -> Self {
        let PlainStruct { name: plain_name, generics, .. } = plain;
        let motet = crate::crate_path::runtime_path();
        let name = format_ident!("{}Refs", plain_name, span = plain_name.span());
        let arguments = generics.split_for_impl().1;
        let parameters = generics.type_params().map(|parameter| &parameter.ident);
        let own = generics.where_clause.iter().flat_map(|clause| &clause.predicates);
        let nested = plain.generic_nested_fields();
        let bounds = own
            .map(ToTokens::to_token_stream)
            .chain(parameters.map(|parameter| quote!(#parameter: 'static)))
            .chain(nested.map(|PlainField { ty, .. }| quote!(#ty: #motet::Reactive)))
            .collect();
        let (plain_type, twin_type) = (quote!(#plain_name #arguments), quote!(#name #arguments));
        Self { plain, motet, name, plain_type, twin_type, bounds }
    }

    fn members(&self) -> Vec<&syn::Member> {
        self.plain.fields.iter().map(|field| &field.member).collect()
    }

    fn handle_type(&self, PlainField { ty, is_nested, .. }: &PlainField) -> TokenStream {
        let motet = &self.motet;
        match is_nested {
            true => quote_spanned!(ty.span()=> <#ty as #motet::Reactive>::Refs),
            false => quote!(#motet::Ref<#ty>),
        }
    }

    /// The start of an `impl` of `name` for `target`.
    fn header(&self, name: TokenStream, target: &TokenStream, more: &[TokenStream]) -> TokenStream {
        let (parameters, bounds) = (self.plain.generics.split_for_impl().0, &self.bounds);
        quote! {
            #[automatically_derived]
            #[allow(clippy::multiple_bound_locations)]
            impl #parameters #name for #target where #(#bounds,)* #(#more,)*
        }
    }

    fn implement(&self, name: TokenStream) -> TokenStream {
        self.header(name, &self.twin_type, &[])
    }

    /// The start of an `impl` that holds only if each field's handle has the trait too.
    fn implement_if_fields_do(&self, name: TokenStream) -> TokenStream {
        // `for<'_>` makes a false bound switch the impl off, where it would be an error. A bound
        // on a field that holds this very struct would be circular.
        let bounds: Vec<_> = (self.plain.fields.iter())
            .filter(|field| !field.mentions(&self.plain.name) || !field.is_nested)
            .map(|field| (self.handle_type(field), &field.ty))
            .map(|(handle, ty)| quote!(for<'__motet> #handle: #name<Plain = #ty>))
            .collect();
        self.header(name, &self.twin_type, &bounds)
    }

    /// What follows the generics of a struct that has the plain one's fields, with other types.
    fn body(&self, type_of: impl Fn(&PlainField) -> TokenStream) -> TokenStream {
        let (PlainStruct { fields, is_tuple, .. }, bounds) = (self.plain, &self.bounds);
        let fields = fields.iter().map(|field| {
            let PlainField { docs, visibility, member, .. } = field;
            let label = (!is_tuple).then(|| quote!(#member:));
            let handle = type_of(field);
            quote!(#(#docs)* #visibility #label #handle)
        });
        match is_tuple {
            true => quote!((#(#fields),*) where #(#bounds),*;),
            false => quote!(where #(#bounds),* { #(#fields),* }),
        }
    }

    fn definition(&self) -> TokenStream {
        let PlainStruct { visibility, generics, .. } = self.plain;
        let (name, body) = (&self.name, self.body(|field| self.handle_type(field)));
        let doc =
            format!(" A reactive [`{}`]: a `Copy` handle to each field.", self.plain.name.unraw());
        quote! {
            #[doc = #doc]
            // The plain struct has been told of all these already.
            #[allow(missing_docs, non_camel_case_types, non_snake_case, clippy::type_complexity)]
            #visibility struct #name #generics #body
        }
    }

    fn identity(&self) -> TokenStream {
        let members = self.members();
        let [other, state] = ["other", "state"].map(local);
        let [copy, clone, eq, partial_eq, hash] = [
            quote!(::core::marker::Copy),
            quote!(::core::clone::Clone),
            quote!(::core::cmp::Eq),
            quote!(::core::cmp::PartialEq),
            quote!(::core::hash::Hash),
        ]
        .map(|name| self.implement(name));
        quote! {
            #copy {}
            #clone {
                fn clone(&self) -> Self { *self }
            }
            #eq {}
            #partial_eq {
                fn eq(&self, #other: &Self) -> ::core::primitive::bool {
                    #(self.#members == #other.#members)&&*
                }
            }
            #hash {
                fn hash<__H: ::core::hash::Hasher>(&self, #state: &mut __H) {
                    #(::core::hash::Hash::hash(&self.#members, #state);)*
                }
            }
        }
    }

    fn refs(&self) -> TokenStream {
        let Self { motet, plain_type, twin_type, .. } = self;
        let (plain_name, members) = (&self.plain.name, self.members());
        let [plain, made, parts, traversal] = ["plain", "made", "parts", "traversal"].map(local);
        let keeps: Vec<_> = self
            .holders()
            .map(|PlainField { member, .. }| keep_handles(quote!(#made.#member)))
            .collect();
        let traits = (!keeps.is_empty()).then(import_traits);
        let reactive = self.header(quote!(#motet::Reactive), plain_type, &[]);
        let refs = self.implement(quote!(#motet::Refs));
        let get = self.implement_if_fields_do(quote!(#motet::GetRefs));
        let set = self.implement_if_fields_do(quote!(#motet::SetRefs));
        quote! {
            #reactive {
                type Refs = #twin_type;
            }
            #refs {
                type Plain = #plain_type;
                #motet::__private::derive::read_only_object!();

                #[cfg_attr(debug_assertions, track_caller)]
                fn from_plain(#plain: #plain_type) -> Self {
                    #traits
                    let #made = Self { #(#members: #motet::Refs::from_plain(#plain.#members)),* };
                    #(#keeps)*
                    #made
                }

                fn replace_parts(self, #plain: #plain_type) {
                    #(#motet::Refs::replace_parts(self.#members, #plain.#members);)*
                }

                fn list_parts(self, #parts: &mut #motet::__private::derive::Parts) {
                    #(#motet::Refs::list_parts(self.#members, #parts);)*
                }

                fn track_as_part(self, #traversal: &mut #motet::Traversal) {
                    #motet::Traverse::traverse(&self, #traversal);
                }
            }
            #get {
                fn get_parts(self) -> #plain_type {
                    #plain_name { #(#members: #motet::GetRefs::get_parts(self.#members)),* }
                }
            }
            #set {
                fn set_parts(self, #plain: #plain_type) {
                    #(#motet::SetRefs::set_parts(self.#members, #plain.#members);)*
                }
            }
        }
    }

    /// The struct of the fields that `readonly` of the twin has.
    fn read_only(&self) -> TokenStream {
        let motet = &self.motet;
        let PlainStruct { visibility, generics, name, .. } = self.plain;
        let name = format_ident!("ReadOnlyFieldsOf{}", name, span = name.span());
        let body = self.body(|field| {
            let handle = self.handle_type(field);
            quote!(<#handle as #motet::Refs>::ReadOnly)
        });
        let (arguments, members) = (generics.split_for_impl().1, self.members());
        let view = quote!(#name #arguments);
        let [copy, clone] = [quote!(::core::marker::Copy), quote!(::core::clone::Clone)]
            .map(|name| self.header(name, &view, &[]));
        let object = self.implement(quote!(#motet::__private::derive::Object));
        quote! {
            #[allow(dead_code, missing_docs, missing_debug_implementations, non_camel_case_types)]
            #[allow(non_snake_case, unreachable_pub, clippy::type_complexity)]
            #visibility struct #name #generics #body
            #copy {}
            #clone {
                fn clone(&self) -> Self { *self }
            }
            #object {
                type Fields = #view;

                fn __fields(self) -> #view {
                    #name { #(#members: #motet::Refs::__read_only(self.#members)),* }
                }
            }
        }
    }

    fn traversal(&self) -> TokenStream {
        let Self { motet, plain_type, .. } = self;
        let (members, traversal) = (self.members(), local("traversal"));
        let support = quote!(#motet::__private::derive);
        let visits =
            self.plain.fields.iter().map(|PlainField { member, is_nested, .. }| match is_nested {
                true => quote!(#motet::Refs::track_as_part(self.#member, #traversal)),
                false => quote!((&&#support::Field(self.#member)).visit(#traversal)),
            });
        let twin = self.implement(quote!(#motet::Traverse));
        let plain = self.header(quote!(#motet::Traverse), plain_type, &[]);
        let source = self.implement(quote!(#motet::WatchSource));
        quote! {
            #[allow(unused_imports)]
            use #support::{Opaque as _, Searchable as _};

            #twin {
                fn traverse(&self, #traversal: &mut #motet::Traversal) {
                    #support::descend(#traversal, |#traversal| { #(#visits;)* });
                }
            }
            #plain {
                fn traverse(&self, #traversal: &mut #motet::Traversal) {
                    #((&&#support::Field(&self.#members)).visit(#traversal);)*
                }
            }
            #source {
                #support::watch_deeply!();
            }
        }
    }

    /// The fields whose values may have handles in them.
    fn holders(&self) -> impl Iterator<Item = &PlainField> {
        self.plain.fields.iter().filter(|field| may_hold_handles(&field.ty))
    }

    fn handles(&self) -> TokenStream {
        let (motet, parts) = (&self.motet, local("parts"));
        let support = quote!(#motet::__private::derive);
        let twin = self.implement(quote!(#support::Holds));
        let plain = self.header(quote!(#support::Holds), &self.plain_type, &[]);
        let (members, types): (Vec<_>, Vec<_>) =
            self.holders().map(|field| (&field.member, &field.ty)).unzip();
        quote! {
            #[allow(unused_imports)]
            use #support::{Listed as _, Unlisted as _};

            #twin {
                fn list_handles(&self, #parts: &mut #support::Parts) {
                    #motet::Refs::list_parts(*self, #parts);
                }
            }
            #plain {
                const ANY: ::core::primitive::bool = false #(|| <#support::Field<&#types>>::IS_LISTED)*;

                fn list_handles(&self, #parts: &mut #support::Parts) {
                    #((&&#support::Field(&self.#members)).list(#parts);)*
                }
            }
        }
    }

    /// Goes through the plain struct, so that its `#[serde]` attributes count.
    fn serde(&self) -> TokenStream {
        let Self { motet, plain_type, twin_type, bounds, .. } = self;
        let (serde, format) = (quote!(#motet::__private::derive::serde), local("format"));
        let needs = [
            quote!(for<'__motet> #plain_type: #serde::Serialize),
            quote!(for<'__motet> Self: #motet::GetRefs<Plain = #plain_type>),
        ];
        let serialize = self.header(quote!(#serde::Serialize), twin_type, &needs);
        let mut with_input = self.plain.generics.clone();
        with_input.params.insert(0, syn::parse_quote!('__input));
        let with_input = with_input.split_for_impl().0;
        quote! {
            #motet::__private::derive::if_serde! {
                #serialize {
                    fn serialize<__S: #serde::Serializer>(
                        &self,
                        #format: __S,
                    ) -> ::core::result::Result<__S::Ok, __S::Error> {
                        #serde::Serialize::serialize(&#motet::GetRefs::get_parts(*self), #format)
                    }
                }

                #[automatically_derived]
                #[allow(clippy::multiple_bound_locations)]
                impl #with_input #serde::Deserialize<'__input> for #twin_type
                where
                    #(#bounds,)*
                    #plain_type: #serde::Deserialize<'__input>,
                {
                    fn deserialize<__D: #serde::Deserializer<'__input>>(
                        #format: __D,
                    ) -> ::core::result::Result<Self, __D::Error> {
                        #serde::Deserialize::deserialize(#format)
                            .map(#motet::reactive::<#plain_type>)
                    }
                }
            }
        }
    }

    fn debug(&self) -> TokenStream {
        let (name, formatter) = (self.plain.name.unraw().to_string(), local("formatter"));
        let start = if self.plain.is_tuple { quote!(debug_tuple) } else { quote!(debug_struct) };
        let motet = &self.motet;
        let fields = self.members().into_iter().map(|member| {
            let value = quote!((&&#motet::__private::derive::Field(&self.#member)).shown());
            match member {
                syn::Member::Named(name) => {
                    let label = name.unraw().to_string();
                    quote!(.field(#label, #value))
                }
                syn::Member::Unnamed(_) => quote!(.field(#value)),
            }
        });
        // Bounds on the fields would be circular for structs that hold each other's handles.
        let bounds: Vec<_> = (self.plain.generics.type_params())
            .map(|syn::TypeParam { ident, .. }| quote!(#ident: ::core::fmt::Debug))
            .chain(self.plain.generic_nested_fields().map(|field| {
                let handle = self.handle_type(field);
                quote!(#handle: ::core::fmt::Debug)
            }))
            .collect();
        let debug = self.header(quote!(::core::fmt::Debug), &self.twin_type, &bounds);
        quote! {
            #[allow(unused_imports)]
            use #motet::__private::derive::{Printable as _, Unprintable as _};

            #debug {
                fn fmt(&self, #formatter: &mut ::core::fmt::Formatter<'_>) -> ::core::fmt::Result {
                    #formatter.#start(#name) #(#fields)* .finish()
                }
            }
        }
    }
}

fn local(name: &str) -> Ident {
    Ident::new(name, Span::mixed_site())
}
