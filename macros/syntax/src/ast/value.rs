//! The Rust in a template.

use crate::place::Place;
use proc_macro2::{Ident, Span, TokenStream};
use syn::{Expr, ExprLit, Lit, LitStr, Pat, Stmt};

/// What stands in braces or quotes. The check parses it, in the way that its role asks for.
#[derive(Clone)]
pub struct Value {
    pub tokens: TokenStream,
    pub span: Span,
    /// The text of a fixed attribute, with entities decoded.
    pub text: Option<String>,
    /// Where it is, in a template file.
    pub place: Option<Place>,
    pub(crate) code: Option<Code>,
}

/// A value that is parsed and checked. Where it has a mistake, an error stands in for that part.
#[derive(Clone)]
pub(crate) enum Code {
    Expression(Box<Expr>),
    Handler(Vec<Stmt>),
    List(Vec<ListItem>),
    Loop(Box<LoopHeader>),
    SlotArguments(Vec<(Ident, Ident)>),
}

/// A part of a `:class` or a `:style` in Vue's notation of objects and arrays.
#[derive(Clone)]
pub enum ListItem {
    /// `name: value`.
    Entry(String, Expr),
    Whole(Expr),
}

/// `(item, index) in items`.
#[derive(Clone)]
pub struct LoopHeader {
    pub item: Pat,
    pub index: Option<Pat>,
    pub items: Expr,
}

impl Value {
    pub(crate) fn new(tokens: TokenStream, span: Span) -> Self {
        Self { tokens, span, text: None, place: None, code: None }
    }

    /// The value where it is one expression. That of a fixed attribute is a string.
    pub fn expression(&self) -> Expr {
        match (&self.code, &self.text) {
            (Some(Code::Expression(expr)), _) => (**expr).clone(),
            (_, Some(text)) => Expr::Lit(ExprLit {
                attrs: Vec::new(),
                lit: Lit::Str(LitStr::new(text, self.span)),
            }),
            _ => Expr::Verbatim(self.tokens.clone()),
        }
    }

    /// The statements of an `@event`.
    pub fn handler(&self) -> &[Stmt] {
        if let Some(Code::Handler(statements)) = &self.code { statements } else { &[] }
    }

    /// The parts of a `:class` or a `:style`, if it is an object or an array.
    pub fn list(&self) -> Option<&[ListItem]> {
        if let Some(Code::List(items)) = &self.code { Some(items) } else { None }
    }

    /// The header of a `v-for`, unless it could not be read.
    pub fn loop_header(&self) -> Option<&LoopHeader> {
        if let Some(Code::Loop(header)) = &self.code { Some(header) } else { None }
    }

    /// The name of each argument that a `#slot` takes, with the variable that it is bound to.
    pub fn slot_arguments(&self) -> &[(Ident, Ident)] {
        if let Some(Code::SlotArguments(arguments)) = &self.code { arguments } else { &[] }
    }
}
