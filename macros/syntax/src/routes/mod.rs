//! `#[derive(Routes)]`: an enum as a table of URLs and pages.

mod check;
mod parse;
mod pattern;

use crate::{diagnostics::Diagnostics, rust::types::argument_of};
use proc_macro2::{Ident, TokenStream};
use syn::{Expr, LitStr, Path, Type};

pub(crate) fn table(input: TokenStream, diagnostics: &mut Diagnostics) -> Option<RouteTable> {
    let table = parse::table(input, diagnostics)?;
    if diagnostics.mistakes() == 0 {
        check::table(&table, diagnostics);
    }
    Some(table)
}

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
    pub fields: Vec<RouteField>,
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

pub struct RouteField {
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
    pub fn nested(&self) -> Option<&RouteField> {
        self.fields.iter().find(|field| field.place == UrlPart::Nested)
    }

    pub fn path_field(&self, name: &str) -> Option<&RouteField> {
        self.fields.iter().find(|field| field.place == UrlPart::Path && field.plain_name() == name)
    }
}

impl RouteField {
    pub fn plain_name(&self) -> String {
        syn::ext::IdentExt::unraw(&self.name).to_string()
    }

    /// The `T` of a field that is written as `wrapper<T>`.
    pub fn inside(&self, wrapper: &str) -> Option<&Type> {
        argument_of(&self.ty, &[wrapper])
    }
}
