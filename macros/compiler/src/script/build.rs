//! Wraps the user's code in generated code, as trees, so that later passes still see into it.

use crate::hygiene::generated;
use motet_syntax::editor;
use proc_macro2::{Ident, Span, TokenStream};
use quote::ToTokens;
use syn::{Expr, Stmt, token};

/// Statements that no later pass looks into.
pub fn verbatim(tokens: TokenStream) -> Stmt {
    Stmt::Item(syn::Item::Verbatim(tokens))
}

pub fn take(expr: &mut Expr) -> Expr {
    std::mem::replace(expr, Expr::Verbatim(TokenStream::new()))
}

/// The span of the last token of `expr`.
pub fn end_of(expr: &Expr) -> Span {
    match expr {
        Expr::Block(block) => block.block.brace_token.span.join(),
        Expr::Async(block) => block.block.brace_token.span.join(),
        Expr::Call(call) => call.paren_token.span.join(),
        Expr::MethodCall(call) => call.paren_token.span.join(),
        _ => expr.to_token_stream().into_iter().last().map_or_else(Span::call_site, |it| it.span()),
    }
}

pub fn generated_call(function: TokenStream, argument: Expr, at: Span) -> Expr {
    Expr::Call(syn::ExprCall {
        attrs: Vec::new(),
        func: Box::new(Expr::Verbatim(function)),
        paren_token: token::Paren(generated(at)),
        args: [argument].into_iter().collect(),
    })
}

pub fn method_call(receiver: Expr, method: &str, argument: Option<Expr>, at: Span) -> Expr {
    let span = generated(at);
    Expr::MethodCall(syn::ExprMethodCall {
        attrs: Vec::new(),
        receiver: Box::new(receiver),
        dot_token: token::Dot(span),
        method: Ident::new(method, span),
        turbofish: None,
        paren_token: token::Paren(span),
        args: argument.into_iter().collect(),
    })
}

pub fn block(stmts: Vec<Stmt>, span: Span) -> Expr {
    let block = syn::Block { brace_token: token::Brace(span), stmts };
    Expr::Block(syn::ExprBlock { attrs: Vec::new(), label: None, block })
}

/// The statements that give the value of `expr`.
pub fn statements(expr: Expr) -> Vec<Stmt> {
    match expr {
        Expr::Block(it) if it.label.is_none() && it.attrs.is_empty() => it.block.stmts,
        _ => vec![Stmt::Expr(expr, None)],
    }
}

pub fn async_block(stmts: Vec<Stmt>, at: Span) -> Expr {
    let span = editor::borrowed(at);
    Expr::Async(syn::ExprAsync {
        block: syn::Block { brace_token: token::Brace(span), stmts },
        ..syn::parse_quote_spanned!(span=> async {})
    })
}

/// Puts braces with the user's span around generated code. A closure that ended in generated code
/// would have the whole macro as its span.
pub fn enclosed(generated: Expr, end: Span) -> Expr {
    block(vec![Stmt::Expr(generated, None)], editor::borrowed(end))
}

/// Has `first` run before `body`.
pub fn prepend(first: TokenStream, body: &mut Expr) {
    let end = end_of(body);
    let mut all = statements(take(body));
    all.insert(0, verbatim(first));
    // In any edition, a generated block drops the temporaries of its result before its variables.
    *body = enclosed(block(all, generated(end)), end);
}

pub fn awaited(future: Expr) -> Expr {
    let span = generated(end_of(&future));
    let template: syn::ExprAwait = syn::parse_quote_spanned!(span=> future.await);
    Expr::Await(syn::ExprAwait { base: Box::new(future), ..template })
}
