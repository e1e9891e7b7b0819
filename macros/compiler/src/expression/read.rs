//! Reading through a path.

use super::{Unwrapper, Variable};
use crate::{crate_path::private, hygiene::generated};
use motet_syntax::{
    editor,
    rust::{
        bindings::bare_name,
        places::{is_path, path_root},
    },
};
use proc_macro2::{Ident, Span, TokenStream};
use quote::{ToTokens, quote_spanned};
use syn::{Expr, UnOp, spanned::Spanned, visit_mut::VisitMut};

/// The token that best stands for a path in an error: its last name.
pub fn last_span(path: &Expr) -> Span {
    match path {
        Expr::Field(field) => field.member.span(),
        Expr::Index(index) => index.bracket_token.span.join(),
        _ => path.span(),
    }
}

impl Unwrapper<'_> {
    pub(super) fn variable(&mut self, expr: &Expr) -> Option<Variable> {
        self.names.resolve(bare_name(expr)?)
    }

    /// The place that `method` of a probe of `place` gives.
    fn probed(&mut self, place: impl ToTokens, method: &str, at: Span, hold: bool) -> TokenStream {
        let (span, at) = (generated(at), editor::borrowed(at));
        let (private, method) = (private(span), Ident::new(method, at));
        let call = quote_spanned!(at=> #method());
        let guard = quote_spanned!(span=> #private::Probe(&#place).#call);
        // `indexed` gives something to index, rather than to dereference.
        let star = (method == "read").then(|| quote_spanned!(span=> *));
        if !hold {
            return quote_spanned!(span=> (#star #guard));
        }
        let held = Ident::new(&format!("held{}", self.holds.len()), span);
        self.holds.push(held.clone());
        quote_spanned!(span=> (*{ #held = #guard; &#star #held }))
    }

    /// Rewrites an expression that is borrowed or compared, so that nothing is cloned.
    pub fn place(&mut self, expr: &mut Expr) {
        let (at, hold) = (last_span(expr), self.holds_reads_of(expr));
        if self.before_last_step(expr) {
            *expr = Expr::Verbatim(self.probed(&*expr, "read", at, hold));
        }
    }

    fn holds_reads_of(&mut self, path: &Expr) -> bool {
        self.in_block == Some(true)
            && matches!(self.variable(path_root(path)), Some(Variable::Outer | Variable::Row(_)))
    }

    /// Rewrites all of a path but the unwrapping of its result, and tells whether that is due.
    pub fn before_last_step(&mut self, expr: &mut Expr) -> bool {
        let (at, hold) = (last_span(expr), self.holds_reads_of(expr));
        match expr {
            Expr::Path(_) => match self.variable(expr) {
                Some(Variable::Row(_)) => {
                    *expr = Expr::Verbatim(self.probed(&*expr, "read", at, hold))
                }
                variable => return variable.is_some(),
            },
            Expr::Field(field) => self.place(&mut field.base),
            Expr::Index(index) => {
                self.place(&mut index.expr);
                *index.expr = Expr::Verbatim(self.probed(&index.expr, "indexed", at, hold));
                self.visit_expr_mut(&mut index.index);
            }
            Expr::Paren(paren) if is_path(&paren.expr) => {
                return self.before_last_step(&mut paren.expr);
            }
            Expr::Group(group) => return self.before_last_step(&mut group.expr),
            Expr::Unary(unary) if matches!(unary.op, UnOp::Deref(_)) => {
                self.place(&mut unary.expr);
                return false;
            }
            _ => {
                self.visit_expr_mut(expr);
                return false;
            }
        }
        true
    }

    /// Rewrites a path whose value is wanted. A variable of the expression moves, as in Rust.
    pub(super) fn value(&mut self, expr: &mut Expr) {
        let at = last_span(expr);
        let span = generated(at);
        let private = private(span);
        let value = match self.variable(expr) {
            None if matches!(expr, Expr::Path(_)) => return,
            Some(Variable::Owned | Variable::Local | Variable::Mutable) => {
                let unwrap = quote_spanned!(editor::borrowed(at)=> unwrap());
                quote_spanned!(span=> #private::Given(#expr).#unwrap)
            }
            _ => {
                // A clone borrows nothing, so nothing needs to be held for it.
                let in_block = self.in_block.take();
                self.place(expr);
                self.in_block = in_block;
                quote_spanned!(span=> #private::Probe(&#expr).cloned())
            }
        };
        *expr = Expr::Verbatim(value);
    }

    /// Rewrites what is called, which may be a kept closure or a `Callback`.
    pub fn callee(&mut self, callee: &mut Expr) {
        if let Some(name) = bare_name(callee).cloned()
            && self.names.captures
            && self.names.bindings.get(&name).is_none()
            && motet_syntax::rust::bindings::is_variable(&name)
        {
            let copy =
                Ident::new(&format!("callee{}", self.names.callees.len()), generated(name.span()));
            self.names.callees.push((copy.clone(), name));
            *callee = Expr::Verbatim(self.probed(&copy, "read", copy.span(), false));
        } else if !is_path(callee) {
            return self.visit_expr_mut(callee);
        } else if matches!(callee, Expr::Path(_))
            && matches!(self.variable(callee), None | Some(Variable::Mutable))
        {
            return;
        } else {
            self.place(callee);
        }
        let span = generated(callee.span());
        let private = private(span);
        *callee = Expr::Verbatim(quote_spanned!(span=> (*#private::Probe(&#callee).callee())));
    }
}
