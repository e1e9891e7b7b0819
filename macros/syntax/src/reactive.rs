//! Reads the struct, and refuses what cannot be taken apart into refs.

use proc_macro2::{Group, Ident, TokenStream, TokenTree};
use quote::{ToTokens, quote};
use syn::{Attribute, Data, DeriveInput, Error, Fields, Generics, Member, Result, Visibility};

pub struct PlainStruct {
    pub visibility: Visibility,
    pub name: Ident,
    pub generics: Generics,
    pub is_tuple: bool,
    pub fields: Vec<PlainField>,
}

pub struct PlainField {
    pub docs: Vec<Attribute>,
    pub visibility: Visibility,
    pub member: Member,
    /// Its type, with `Self` spelt out.
    pub ty: TokenStream,
    pub is_nested: bool,
}

pub(crate) fn plain_struct(input: TokenStream) -> Result<PlainStruct> {
    let DeriveInput { attrs, vis, ident, generics, data, .. } = syn::parse2(input)?;
    let whole = "`Reactive` is derived for a struct, to give each field a ref; \
                 keep this type whole in a `ref_`, or in a field of a reactive struct";
    let fields = match data {
        Data::Struct(data) => data.fields,
        Data::Enum(data) => return Err(Error::new_spanned(data.enum_token, whole)),
        Data::Union(data) => return Err(Error::new_spanned(data.union_token, whole)),
    };
    if fields.is_empty() {
        return Err(Error::new_spanned(ident, "a reactive struct needs at least one field"));
    }
    if let Some(lifetime) = generics.lifetimes().next() {
        let message = "a reactive struct cannot borrow, as its refs own their values; \
                       use owned types, such as `String` for `&str`";
        return Err(Error::new_spanned(lifetime, message));
    }
    if let Some(misplaced) = attrs.iter().find(|attribute| attribute.path().is_ident("reactive")) {
        return Err(Error::new_spanned(misplaced, "`#[reactive(nested)]` goes on a field"));
    }
    let arguments = generics.split_for_impl().1;
    let own_type = quote!(#ident #arguments);
    let is_tuple = matches!(fields, Fields::Unnamed(_));
    let fields = fields.iter().zip(fields.members()).map(|(field, member)| {
        let is_doc = |attribute: &&Attribute| attribute.path().is_ident("doc");
        Ok(PlainField {
            docs: field.attrs.iter().filter(is_doc).cloned().collect(),
            visibility: field.vis.clone(),
            member,
            ty: replace_self(field.ty.to_token_stream(), &own_type),
            is_nested: is_nested(&field.attrs)?,
        })
    });
    let fields = fields.collect::<Result<_>>()?;
    Ok(PlainStruct { visibility: vis, name: ident, generics, is_tuple, fields })
}

fn is_nested(attributes: &[Attribute]) -> Result<bool> {
    let expected = "the one option is `#[reactive(nested)]`";
    let mut nested = false;
    for attribute in attributes.iter().filter(|attribute| attribute.path().is_ident("reactive")) {
        match attribute.parse_args::<Ident>() {
            Ok(option) if option == "nested" => nested = true,
            Ok(option) => return Err(Error::new_spanned(option, expected)),
            Err(_) => return Err(Error::new_spanned(attribute, expected)),
        }
    }
    Ok(nested)
}

fn replace_self(tokens: TokenStream, own_type: &TokenStream) -> TokenStream {
    let replace = |token| match token {
        TokenTree::Ident(name) if name == "Self" => own_type.clone(),
        TokenTree::Group(group) => {
            let mut replaced =
                Group::new(group.delimiter(), replace_self(group.stream(), own_type));
            replaced.set_span(group.span());
            replaced.into_token_stream()
        }
        other => other.into(),
    };
    tokens.into_iter().map(replace).collect()
}

impl PlainStruct {
    /// The nested fields that depend on a type parameter, but not on the struct itself.
    pub fn generic_nested_fields(&self) -> impl Iterator<Item = &PlainField> {
        self.fields.iter().filter(|field| {
            field.is_nested
                && !field.mentions(&self.name)
                && self.generics.type_params().any(|parameter| field.mentions(&parameter.ident))
        })
    }
}

impl PlainField {
    /// Whether its type has `name` in it, other than as the end of a path.
    pub fn mentions(&self, name: &Ident) -> bool {
        fn search(tokens: TokenStream, name: &Ident) -> bool {
            let mut in_path = false;
            tokens.into_iter().any(|token| {
                let is_colon = matches!(&token, TokenTree::Punct(mark) if mark.as_char() == ':');
                let follows_colon = std::mem::replace(&mut in_path, is_colon);
                match token {
                    TokenTree::Ident(found) => !follows_colon && found == *name,
                    TokenTree::Group(group) => search(group.stream(), name),
                    _ => false,
                }
            })
        }
        search(self.ty.clone(), name)
    }
}
