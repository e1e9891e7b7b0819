//! `#[derive(Routes)]`: an enum as a table of URLs and pages.

pub mod check;
pub mod parse;
mod pattern;

use proc_macro2::Ident;
use syn::{Expr, LitStr, Path, Type};

pub struct RouteTable {
    pub name: Ident,
    pub routes: Vec<Route>,
}

pub struct Route {
    pub name: Ident,
    /// Only the route that takes every unmatched URL has none.
    pub path: Option<PathPattern>,
    pub target: Option<Destination>,
    pub is_not_found: bool,
    pub fields: Vec<Field>,
}

pub struct PathPattern {
    pub literal: LitStr,
    pub segments: Vec<Segment>,
}

pub enum Segment {
    Fixed(String),
    Parameter(String),
    Rest(String),
}

pub enum Destination {
    Component(Path),
    View(Expr),
    Redirect(Expr),
}

pub struct Field {
    pub name: Ident,
    pub ty: Type,
    pub place: UrlPart,
    pub default: Option<Expr>,
}

/// Where in the URL a field is.
#[derive(PartialEq)]
pub enum UrlPart {
    Path,
    Query(String),
    Fragment,
    Nested,
}

impl Route {
    pub fn nested(&self) -> Option<&Field> {
        self.fields.iter().find(|field| field.place == UrlPart::Nested)
    }

    pub fn path_field(&self, name: &str) -> Option<&Field> {
        self.fields.iter().find(|field| field.place == UrlPart::Path && field.plain_name() == name)
    }
}

impl Field {
    pub fn plain_name(&self) -> String {
        syn::ext::IdentExt::unraw(&self.name).to_string()
    }

    /// The `T` of a field that is written as `wrapper<T>`.
    pub fn inside(&self, wrapper: &str) -> Option<&Type> {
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
