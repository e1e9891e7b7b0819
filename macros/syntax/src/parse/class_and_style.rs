//! Vue's notation of objects and arrays, in `:class` and `:style`.

use crate::{
    ast::ListItem,
    diagnostics::Diagnostics,
    rust::recover::{self, is_punct},
};
use proc_macro2::{Delimiter, Spacing, Span, TokenStream, TokenTree};
use syn::{Expr, Token, ext::IdentExt, parse::ParseStream};

/// The parts of an object or an array, at any depth. `None` if the value is one expression.
pub fn list(
    tokens: &TokenStream,
    at: Span,
    diagnostics: &mut Diagnostics,
) -> Option<Vec<ListItem>> {
    let parsed = match shape(tokens) {
        Shape::Expression => return None,
        Shape::Object(tokens) => recover::within(entries, tokens, at),
        Shape::Array(tokens) => recover::within(items, tokens, at).map(|items| {
            let parts = |item| {
                list(&item, at, diagnostics).unwrap_or_else(|| {
                    vec![ListItem::Whole(recover::expression(item, at, diagnostics))]
                })
            };
            items.into_iter().flat_map(parts).collect()
        }),
    };
    Some(diagnostics.ok(parsed).unwrap_or_default())
}

enum Shape {
    Object(TokenStream),
    Array(TokenStream),
    Expression,
}

fn shape(tokens: &TokenStream) -> Shape {
    let trees: Vec<_> = tokens.clone().into_iter().collect();
    let has_entry = trees.split(|tree| is_punct(tree, ',')).any(is_entry);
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

/// Whether it starts with a name and one colon. `{ on }` alone is an expression.
fn is_entry(entry: &[TokenTree]) -> bool {
    let is_key = |tree: &&TokenTree| {
        matches!(tree, TokenTree::Ident(_) | TokenTree::Literal(_)) || is_punct(tree, '-')
    };
    let (key, rest) = entry.split_at(entry.iter().take_while(is_key).count());
    let [TokenTree::Punct(colon), rest @ ..] = rest else { return false };
    let is_path =
        colon.spacing() == Spacing::Joint && rest.first().is_some_and(|next| is_punct(next, ':'));
    colon.as_char() == ':'
        && !is_path
        && key.first().is_some_and(|first| first.to_string() != "let")
}

fn entries(input: ParseStream) -> syn::Result<Vec<ListItem>> {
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
        entries.push(ListItem::Entry(key, value));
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
