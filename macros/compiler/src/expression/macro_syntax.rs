//! A template's names in a macro that has a syntax of its own, such as `json!`.

use super::Unwrapper;
use motet_syntax::rust::{
    bindings::bare_name,
    macro_arguments::{Piece, each_name},
    macro_tokens::{each_piece, is_defined_with, is_json},
};
use quote::ToTokens;
use syn::{ExprMethodCall, visit_mut::VisitMut};

impl Unwrapper<'_> {
    pub(super) fn own_syntax(&mut self, call: &mut syn::Macro) {
        let (is_json, is_literal) = (is_json(call), is_defined_with(call, &[":ident", ":tt"]));
        let (outer, mut follows_key) = (std::mem::replace(&mut self.in_tokens, true), false);
        each_piece(call, &mut |piece| {
            let mut is_named = false;
            each_name(piece.to_token_stream(), &mut |name| {
                let is_bound = self.names.bindings.get(name).is_some();
                is_named |= is_bound || is_json && name != "null" && self.names.captures;
                is_bound.then(|| self.names.resolve(name));
            });
            match piece {
                // A name by itself may be a key or a word of the macro's.
                Piece::Expr(expr) if is_named && !is_literal => match bare_name(expr) {
                    _ if is_json => self.json_value(expr),
                    Some(_) if !follows_key => {}
                    _ => self.visit_expr_mut(expr),
                },
                Piece::Other(mark) => follows_key = ":=>".contains(&mark.to_string()),
                _ => {}
            }
        });
        self.in_tokens = outer;
    }

    /// `json!` borrows each value, and has a `null` that is no variable.
    fn json_value(&mut self, value: &mut syn::Expr) {
        match value {
            syn::Expr::Array(items) => items.elems.iter_mut().for_each(|it| self.json_value(it)),
            _ if bare_name(value).is_some_and(|name| name == "null") => {}
            _ => self.place(value),
        }
    }

    /// Whether the call is of a ref's own method, on a name that is to stay a ref for that.
    pub(super) fn calls_ref(&self, call: &ExprMethodCall) -> bool {
        let arguments = match call.method.to_string().as_str() {
            "get" | "try_get" | "peek" => 0,
            "with" | "set" | "update" => 1,
            _ => return false,
        };
        self.in_tokens && call.args.len() == arguments && bare_name(&call.receiver).is_some()
    }
}
