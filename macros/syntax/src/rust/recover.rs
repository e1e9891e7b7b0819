//! Parses Rust that may be half typed, and keeps as much of it as it can.

use crate::{diagnostics::Diagnostics, editor};
use proc_macro2::{Delimiter, Group, Spacing, Span, TokenStream, TokenTree};
use quote::quote;
use syn::{Block, Expr, Stmt, parse::Parser};

/// Parses with errors at the end of `tokens` placed on `around`, rather than on the whole macro.
pub fn within<T>(
    parser: impl FnOnce(syn::parse::ParseStream) -> syn::Result<T>,
    tokens: TokenStream,
    around: Span,
) -> syn::Result<T> {
    let mut group = Group::new(Delimiter::Brace, tokens);
    group.set_span(around);
    let inside = |input: syn::parse::ParseStream| {
        let content;
        syn::braced!(content in input);
        parser(&content)
    };
    inside.parse2(TokenTree::Group(group).into())
}

pub fn expression(tokens: TokenStream, around: Span, diagnostics: &mut Diagnostics) -> Expr {
    let parse = |tokens| within(|input| input.parse(), tokens, around);
    match parse(tokens.clone()).or_else(|_| parse(finished(tokens, diagnostics))) {
        Ok(expr) if is_failed(&expr) => Expr::Verbatim(quote!(#expr)),
        parsed => parsed.unwrap_or_else(|error| diagnostics.fail(error)),
    }
}

/// Whether `expr` is what [`Diagnostics::fail`] gave, parsed again.
pub fn is_failed(expr: &Expr) -> bool {
    matches!(expr, Expr::Paren(paren) if matches!(&*paren.expr, Expr::Macro(call)
        if call.mac.path.segments.last().is_some_and(|name| name.ident == "compile_error")))
}

pub fn statements(tokens: TokenStream, around: Span, diagnostics: &mut Diagnostics) -> Vec<Stmt> {
    let parse = |tokens| within(Block::parse_within, tokens, around);
    if let Ok(statements) = parse(tokens.clone()) {
        return statements;
    }
    let tokens: Vec<_> = finished(tokens, diagnostics).into_iter().collect();
    let chunks = tokens.split_inclusive(|token| is_punct(token, ';'));
    chunks
        .flat_map(|chunk| {
            parse(chunk.iter().cloned().collect())
                .unwrap_or_else(|error| vec![broken(chunk, diagnostics.fail(error))])
        })
        .collect()
}

/// Replaces a broken statement. A `let` keeps its names, so that their uses are no errors.
fn broken(statement: &[TokenTree], failed: Expr) -> Stmt {
    let head = statement.iter().take_while(|token| !is_punct(token, '='));
    syn::parse2(quote!(#(#head)* = #failed;))
        .ok()
        .filter(|statement| matches!(statement, Stmt::Local(_)))
        .unwrap_or_else(|| Stmt::Expr(failed, Some(Default::default())))
}

pub fn is_block(token: &TokenTree) -> bool {
    matches!(token, TokenTree::Group(group) if group.delimiter() == Delimiter::Brace)
}

/// Whether a `let` cannot come straight after `before`.
fn lacks_semicolon(before: &[TokenTree]) -> bool {
    match before.last() {
        Some(TokenTree::Ident(word)) => word != "if" && word != "while",
        Some(TokenTree::Group(group)) => group.delimiter() == Delimiter::Parenthesis,
        last => matches!(last, Some(TokenTree::Literal(_))),
    }
}

pub fn is_punct(token: &TokenTree, wanted: char) -> bool {
    matches!(token, TokenTree::Punct(punct) if punct.as_char() == wanted)
}

/// Reports and mends each `.` that nothing follows yet, and each `;` that a `let` waits for.
fn finished(tokens: TokenStream, diagnostics: &mut Diagnostics) -> TokenStream {
    let tokens: Vec<_> = tokens.into_iter().collect();
    let mut kept = TokenStream::new();
    for (at, token) in tokens.iter().enumerate() {
        let in_range = at > 0
            && matches!(&tokens[at - 1], TokenTree::Punct(dot)
                if dot.as_char() == '.' && dot.spacing() == Spacing::Joint);
        let followed = match tokens.get(at + 1) {
            Some(TokenTree::Ident(name)) => {
                name == "await" || syn::parse2::<syn::Ident>(quote!(#name)).is_ok()
            }
            Some(next) => matches!(next, TokenTree::Literal(_)) || is_punct(next, '.'),
            None => false,
        };
        match token {
            TokenTree::Group(group) => {
                let mut mended =
                    Group::new(group.delimiter(), finished(group.stream(), diagnostics));
                mended.set_span(group.span());
                kept.extend([TokenTree::Group(mended)]);
            }
            _ if is_punct(token, '.') && !in_range && !followed => {
                let error = syn::Error::new(token.span(), "expected a field or a method after `.`");
                diagnostics.push(error.clone());
                kept.extend(match editor::placeholder() {
                    Some(name) => quote!(#token #name),
                    // What was meant has no type yet. With this error's, it causes no others.
                    None => {
                        let failed = diagnostics.stand_in(&error);
                        quote!([#failed])
                    }
                });
                if matches!(tokens.get(at + 1), Some(TokenTree::Ident(_))) {
                    kept.extend(quote!(;));
                }
            }
            TokenTree::Ident(word) if word == "let" && lacks_semicolon(&tokens[..at]) => {
                diagnostics.error(word.span(), "expected `;` before this `let`");
                kept.extend(quote!(; #word));
            }
            _ => kept.extend([token.clone()]),
        }
    }
    kept
}
