//! `:class` and `:style`, whose values may be objects and arrays in Vue's notation.

use super::{
    Expander,
    v_bind::{Binding, Sharing, apply_for},
};
use crate::hygiene::code;
use motet_syntax::{
    ast::{Attribute, AttributeKind, Element, Value},
    rust::recover::{self, is_punct},
};
use proc_macro2::{Delimiter, Spacing, TokenStream, TokenTree};
use syn::{Expr, Token, ext::IdentExt, parse::ParseStream, spanned::Spanned};

#[derive(Clone, Copy, PartialEq)]
pub enum ClassOrStyle {
    Class,
    Style,
}

enum Shape {
    Object(TokenStream),
    Array(TokenStream),
    Expression,
}

fn shape(tokens: &TokenStream) -> Shape {
    let trees: Vec<_> = tokens.clone().into_iter().collect();
    // A name, and one colon, after the start or a comma. `{ on }` alone is an expression.
    let has_entry = trees.split(|tree| is_punct(tree, ',')).any(|entry| {
        let key = entry.iter().take_while(|tree| matches!(tree, TokenTree::Ident(_) | TokenTree::Literal(_)) || is_punct(tree, '-'));
        let (length, colon) = (key.clone().count(), entry.get(key.count()));
        let is_single = |colon: &proc_macro2::Punct| colon.spacing() == Spacing::Alone || !entry.get(length + 1).is_some_and(|next| is_punct(next, ':'));
        length > 0 && entry[0].to_string() != "let" && matches!(colon, Some(TokenTree::Punct(colon)) if colon.as_char() == ':' && is_single(colon))
    });
    match &trees[..] {
        [TokenTree::Group(group)] if group.delimiter() == Delimiter::Bracket => {
            Shape::Array(group.stream())
        }
        [TokenTree::Group(group)] if group.delimiter() == Delimiter::Brace => {
            shape(&group.stream())
        }
        _ if has_entry || trees.is_empty() => Shape::Object(tokens.clone()),
        _ => Shape::Expression,
    }
}

/// Whether the value is an object or an array, rather than one expression.
pub fn is_structured(attribute: &Attribute) -> bool {
    attribute.kind == AttributeKind::Bind
        && attribute
            .value
            .as_ref()
            .is_some_and(|value| !matches!(shape(&value.tokens), Shape::Expression))
}

fn entries(input: ParseStream) -> syn::Result<Vec<(String, Expr)>> {
    let mut entries = Vec::new();
    while !input.is_empty() {
        let (mut key, name) = match input.parse::<Option<syn::LitStr>>()? {
            Some(key) => (key.value(), None),
            None => {
                let name = input.call(syn::Ident::parse_any)?;
                (name.unraw().to_string(), Some(name))
            }
        };
        while input.parse::<Option<Token![-]>>()?.is_some() {
            key = format!("{key}-{}", input.parse::<TokenTree>()?);
        }
        let value = match name {
            Some(name) if input.is_empty() || input.peek(Token![,]) => {
                syn::parse2(quote::quote!(#name))?
            }
            _ => input.parse::<Token![:]>().and_then(|_| input.parse())?,
        };
        entries.push((key, value));
        if !input.is_empty() {
            input.parse::<Token![,]>()?;
        }
    }
    Ok(entries)
}

/// The items of an array, each of which may be an object again.
fn items(input: ParseStream) -> syn::Result<Vec<TokenStream>> {
    let item = |input: ParseStream| {
        let is_group = input.peek(syn::token::Brace) || input.peek(syn::token::Bracket);
        let ahead = input.fork();
        if is_group
            && ahead.parse::<TokenTree>().is_ok()
            && (ahead.is_empty() || ahead.peek(Token![,]))
        {
            return input.parse::<TokenTree>().map(TokenStream::from);
        }
        input.parse::<Expr>().map(quote::ToTokens::into_token_stream)
    };
    Ok(input.parse_terminated(item, Token![,])?.into_iter().collect())
}

/// `fontSize` and `font_size` as CSS spells them. A custom property keeps its case.
fn property_name(key: &str) -> String {
    if key.starts_with("--") {
        return key.into();
    }
    let dashed = |letter: char| {
        letter.is_ascii_uppercase().then_some('-').into_iter().chain([letter.to_ascii_lowercase()])
    };
    key.replace('_', "-").chars().flat_map(dashed).collect()
}

impl Expander<'_> {
    /// Statements that add a value to `out`.
    pub(super) fn list_value(&mut self, list: ClassOrStyle, value: &Value) -> TokenStream {
        let add =
            super::method(if list == ClassOrStyle::Class { "class" } else { "style" }, value.span);
        if let Some(text) = &value.text {
            return code!(rt => out.#add(#text););
        }
        let parsed = match shape(&value.tokens) {
            Shape::Object(tokens) => recover::within(entries, tokens, value.span).map(|entries| {
                entries.into_iter().map(|(key, value)| self.list_entry(list, &key, value)).collect()
            }),
            Shape::Array(tokens) => recover::within(items, tokens, value.span).map(|items| {
                items
                    .into_iter()
                    .map(|tokens| self.list_value(list, &Value { tokens, ..value.clone() }))
                    .collect()
            }),
            Shape::Expression => {
                let expr = self.parse(value);
                let at = expr.span();
                let step = self.borrowing(expr, |expr| code!(rt @ at => out.#add(&(#expr));));
                Ok(code!(rt => #step;))
            }
        };
        self.diagnostics.ok(parsed).unwrap_or_default()
    }

    fn list_entry(&mut self, list: ClassOrStyle, key: &str, value: Expr) -> TokenStream {
        let (at, property) = (value.span(), property_name(key));
        let step = match list {
            ClassOrStyle::Class => match self.selection(&value) {
                Some(on) => code!(rt => out.class_if(#key, #on)),
                None => self.taking(value, |on| code!(rt @ at => out.class_if(#key, #on);)),
            },
            ClassOrStyle::Style => {
                self.borrowing(value, |value| code!(rt @ at => out.declare(#property, &(#value));))
            }
        };
        code!(rt => #step;)
    }

    /// The fixed value, and then the bound one.
    fn list_values(&mut self, list: ClassOrStyle, element: &Element, name: &str) -> TokenStream {
        let mut attributes: Vec<_> =
            element.attributes.iter().filter(|attribute| attribute.is_named(name)).collect();
        attributes.sort_by_key(|attribute| attribute.kind == AttributeKind::Bind);
        attributes
            .iter()
            .filter_map(|attribute| attribute.value.as_ref())
            .map(|value| self.list_value(list, value))
            .collect()
    }

    pub(super) fn class_binding(&mut self, element: &Element) -> Binding {
        let body = self.list_values(ClassOrStyle::Class, element, "class");
        let sharing = Sharing::of(element.attributes.iter().filter(|it| it.is_named("class")));
        Binding { name: "class".into(), apply: apply_for("class"), body, sharing }
    }

    pub(super) fn style_binding(&mut self, element: &Element) -> Binding {
        let mut body = self.list_values(ClassOrStyle::Style, element, "style");
        body.extend(element.directive("show").map(|show| self.show(show)));
        Binding::style(body)
    }

    /// The statement that `v-show` adds to a style.
    pub(super) fn show(&mut self, show: &Attribute) -> TokenStream {
        let shown = self.value_of(show);
        let at = shown.span();
        let step = self.taking(shown, |shown| code!(rt @ at => out.show_if(#shown);));
        code!(rt => #step;)
    }
}
