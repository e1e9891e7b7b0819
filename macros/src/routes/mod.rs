//! `#[derive(Routes)]`: an enum as a table of URLs and pages.

mod check;
mod expand;
mod parse;
mod pattern;

use crate::diagnostics::Diagnostics;
use proc_macro2::{Ident, TokenStream};
use quote::quote;
use syn::{Expr, LitStr, Path, Type};

pub fn routes(input: TokenStream) -> TokenStream {
    let mut diagnostics = Diagnostics::default();
    let Some(table) = parse::table(input, &mut diagnostics) else { return quote!(#diagnostics) };
    if is_clean(&diagnostics) {
        check::table(&table, &mut diagnostics);
    }
    let items = if is_clean(&diagnostics) { expand::table(&table) } else { expand::stub(&table) };
    quote!(#items #diagnostics)
}

fn is_clean(diagnostics: &Diagnostics) -> bool {
    quote!(#diagnostics).is_empty()
}

struct Table {
    name: Ident,
    routes: Vec<Route>,
}

struct Route {
    name: Ident,
    /// Only the route that takes every unmatched URL has none.
    path: Option<Pattern>,
    target: Option<Target>,
    is_not_found: bool,
    fields: Vec<Field>,
}

struct Pattern {
    literal: LitStr,
    segments: Vec<Segment>,
}

enum Segment {
    Fixed(String),
    Parameter(String),
    Rest(String),
}

enum Target {
    Component(Path),
    View(Expr),
    Redirect(Expr),
}

struct Field {
    name: Ident,
    ty: Type,
    place: Place,
    default: Option<Expr>,
}

/// Where in the URL a field is.
#[derive(PartialEq)]
enum Place {
    Path,
    Query(String),
    Fragment,
    Nested,
}

impl Route {
    fn nested(&self) -> Option<&Field> {
        self.fields.iter().find(|field| field.place == Place::Nested)
    }

    fn path_field(&self, name: &str) -> Option<&Field> {
        self.fields.iter().find(|field| field.place == Place::Path && field.plain_name() == name)
    }
}

impl Field {
    fn plain_name(&self) -> String {
        syn::ext::IdentExt::unraw(&self.name).to_string()
    }

    /// The `T` of a field that is written as `wrapper<T>`.
    fn inside(&self, wrapper: &str) -> Option<&Type> {
        let mut ty = &self.ty;
        while let Type::Group(group) = ty {
            ty = &group.elem;
        }
        let Type::Path(path) = ty else { return None };
        let last = path.path.segments.last().filter(|last| last.ident == wrapper)?;
        let syn::PathArguments::AngleBracketed(arguments) = &last.arguments else { return None };
        match arguments.args.first()? {
            syn::GenericArgument::Type(inner) => Some(inner),
            _ => None,
        }
    }
}
