//! Reads the enum and its `#[route]` attributes.

use super::{Destination, Route, RouteField, RouteTable, UrlPart, pattern::pattern};
use crate::{diagnostics::Diagnostics, suggest::did_you_mean};
use proc_macro2::{Ident, TokenStream};
use syn::{
    Attribute, Data, DeriveInput, Error, LitStr, Result, Token, Variant, parse::ParseStream,
};

pub fn table(input: TokenStream, diagnostics: &mut Diagnostics) -> Option<RouteTable> {
    let DeriveInput { attrs, ident, generics, data, .. } = diagnostics.ok(syn::parse2(input))?;
    let Data::Enum(data) = data else {
        diagnostics.error_on(ident, "`Routes` is derived for an enum, with a variant per route");
        return None;
    };
    if !generics.params.is_empty() {
        diagnostics.error_on(generics, "an enum of routes cannot be generic");
        return None;
    }
    if let Some(misplaced) = ours(&attrs).next() {
        diagnostics.error_on(misplaced, "`#[route]` goes on a variant or on a field");
    }
    if data.variants.is_empty() {
        diagnostics.error_on(&ident, "an enum of routes needs at least one variant");
    }
    let routes = data.variants.iter().filter_map(|variant| diagnostics.ok(route(variant)));
    Some(RouteTable { name: ident, routes: routes.collect() })
}

fn ours(attributes: &[Attribute]) -> impl Iterator<Item = &Attribute> {
    attributes.iter().filter(|attribute| attribute.path().is_ident("route"))
}

/// Calls `read` for each comma-separated option of each `#[route]`.
fn options(
    attributes: &[Attribute],
    mut read: impl FnMut(ParseStream) -> Result<()>,
) -> Result<()> {
    ours(attributes).try_for_each(|attribute| {
        attribute.parse_args_with(|input: ParseStream| {
            while !input.is_empty() {
                read(input)?;
                if !input.is_empty() {
                    input.parse::<Token![,]>()?;
                }
            }
            Ok(())
        })
    })
}

fn value<T: syn::parse::Parse>(input: ParseStream) -> Result<T> {
    input.parse::<Token![=]>()?;
    input.parse()
}

fn unknown(option: &Ident, owner: &str, known: [&str; 4]) -> Error {
    let hint = did_you_mean(&option.to_string(), known);
    let [a, b, c, d] = known;
    Error::new(option.span(), format!("{owner} takes `{a}`, `{b}`, `{c}` and `{d}`{hint}"))
}

fn route(variant: &Variant) -> Result<Route> {
    let (mut path, mut target, mut is_not_found) = (None, None, false);
    options(&variant.attrs, |input| {
        if input.peek(LitStr) {
            let literal: LitStr = input.parse()?;
            if path.is_some() {
                let message = "a route has one path; for another, add a variant with a `redirect`";
                return Err(Error::new(literal.span(), message));
            }
            path = Some(pattern(literal)?);
            return Ok(());
        }
        let option: Ident = input.parse()?;
        let given = match option.to_string().as_str() {
            "component" => Destination::Component(value(input)?),
            "view" => Destination::View(value(input)?),
            "redirect" => Destination::Redirect(value(input)?),
            "not_found" => {
                is_not_found = true;
                return Ok(());
            }
            _ => {
                let known = ["component", "view", "redirect", "not_found"];
                return Err(unknown(&option, "after its path, a route", known));
            }
        };
        match target.replace(given) {
            None => Ok(()),
            Some(_) => Err(Error::new(
                option.span(),
                "a route has just one of `component`, `view` and `redirect`",
            )),
        }
    })?;
    let name = variant.ident.clone();
    if path.is_none() && !is_not_found {
        let message = format!("`{name}` needs a path: `#[route(\"/path\", component = Page)]`");
        return Err(Error::new(name.span(), message));
    }
    let fields = variant.fields.iter().map(field).collect::<Result<_>>()?;
    Ok(Route { name, path, target, is_not_found, fields })
}

fn field(field: &syn::Field) -> Result<RouteField> {
    let Some(name) = field.ident.clone() else {
        let message = "a route's fields have names, as in `Product { id: u32 }`";
        return Err(Error::new_spanned(&field.ty, message));
    };
    let mut read = RouteField { name, ty: field.ty.clone(), place: UrlPart::Path, default: None };
    options(&field.attrs, |input| {
        let option: Ident = input.parse()?;
        let place = match option.to_string().as_str() {
            "query" if input.peek(Token![=]) => UrlPart::Query(value::<LitStr>(input)?.value()),
            "query" => UrlPart::Query(read.plain_name()),
            "fragment" => UrlPart::Fragment,
            "nested" => UrlPart::Nested,
            "default" => {
                read.default = Some(value(input)?);
                return Ok(());
            }
            _ => {
                let known = ["query", "default", "fragment", "nested"];
                return Err(unknown(&option, "a route's field", known));
            }
        };
        match std::mem::replace(&mut read.place, place) {
            UrlPart::Path => Ok(()),
            _ => Err(Error::new(
                option.span(),
                "a field is just one of `query`, `fragment` and `nested`",
            )),
        }
    })?;
    Ok(read)
}
