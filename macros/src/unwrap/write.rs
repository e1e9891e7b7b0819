//! Writing through a path, with the runtime's cursors.

use super::{
    Unwrapper, Variable,
    read::{is_path, last_span, root},
};
use crate::{
    runtime::{generated, private},
    script::{
        methods,
        operands::{Operands, Temporaries, ending_here},
    },
};
use proc_macro2::TokenStream;
use quote::{ToTokens, quote, quote_spanned};
use syn::{Expr, Lit, UnOp, spanned::Spanned, visit_mut::VisitMut};

impl Unwrapper<'_> {
    /// The cursor at `path`. Its indices are moved `ahead`, if that is given.
    pub fn cursor(&mut self, path: &mut Expr, mut ahead: Option<&mut Operands>) -> TokenStream {
        let at = last_span(path);
        let span = generated(at);
        let (private, enter) = (private(span), quote_spanned!(at=> enter()));
        let step = match path {
            Expr::Paren(paren) if is_path(&paren.expr) => {
                return self.cursor(&mut paren.expr, ahead);
            }
            Expr::Group(group) => return self.cursor(&mut group.expr, ahead),
            Expr::Field(field) => {
                let (outer, member) = (self.cursor(&mut field.base, ahead), &field.member);
                quote_spanned!(span=> #outer.peel().field(|outer| &outer.#member, |outer| &mut outer.#member))
            }
            Expr::Index(index) => {
                let outer = self.cursor(&mut index.expr, ahead.as_deref_mut());
                self.operand(&mut index.index, ahead);
                let index = &index.index;
                quote_spanned!(span=> #outer.peel().item(#index))
            }
            // Lending a reference already goes through it.
            Expr::Unary(unary)
                if matches!(unary.op, UnOp::Deref(_))
                    && !matches!(*unary.expr, Expr::Field(_) | Expr::Index(_)) =>
            {
                return self.cursor(&mut unary.expr, ahead);
            }
            _ => match self.variable(path) {
                Some(Variable::Outer) => quote_spanned!(span=> #private::Cursor(&#path)),
                Some(Variable::Row) => quote_spanned!(span=> #private::Cursor(&#path).#enter),
                variable => {
                    if variable.is_none() {
                        self.visit_expr_mut(path);
                    }
                    quote_spanned!(span=> #private::Cursor((#path).__lend().0))
                }
            },
        };
        quote_spanned!(span=> #step.#enter)
    }

    fn operand(&mut self, operand: &mut Expr, ahead: Option<&mut Operands>) {
        let is_outer = matches!(self.variable(operand), Some(Variable::Outer | Variable::Row));
        let temporaries =
            if is_outer { Some(Temporaries::Dropped) } else { Temporaries::of(operand) };
        let hoisted = ahead.zip(temporaries);
        let outer = std::mem::replace(&mut self.in_operand, hoisted.is_some());
        self.visit_expr_mut(operand);
        self.in_operand = outer;
        if let Some((ahead, temporaries)) = hoisted {
            ahead.take(operand, temporaries);
        }
    }

    /// Rewrites only the indices of a path that starts at a `mut` variable, which is plain Rust.
    fn is_plain(&mut self, path: &mut Expr) -> bool {
        fn indices(unwrapper: &mut Unwrapper, path: &mut Expr) {
            match path {
                Expr::Field(field) => indices(unwrapper, &mut field.base),
                Expr::Index(index) => {
                    indices(unwrapper, &mut index.expr);
                    unwrapper.visit_expr_mut(&mut index.index);
                }
                _ => {}
            }
        }
        let is_plain =
            self.variable(root(path)) == Some(Variable::Mutable) || matches!(path, Expr::Infer(_));
        if is_plain {
            indices(self, path);
        }
        is_plain
    }

    fn check_may_write(&mut self, operator: impl ToTokens) {
        if !self.may_write {
            let hint = if operator.to_token_stream().to_string() == "=" {
                "; to compare, write `==`"
            } else {
                ""
            };
            self.diagnostics
                .error_on(operator, format!("a binding cannot write; only a handler can{hint}"));
        }
    }

    pub(super) fn assign(&mut self, assign: &mut syn::ExprAssign) -> Expr {
        if self.is_plain(&mut assign.left) {
            self.visit_expr_mut(&mut assign.right);
            return Expr::Assign(assign.clone());
        }
        self.check_may_write(assign.eq_token);
        let (at, mut ahead) = (last_span(&assign.left), Operands::default());
        let span = generated(at);
        let is_text =
            matches!(&*assign.right, Expr::Lit(literal) if matches!(literal.lit, Lit::Str(_)));
        let may_be_text =
            is_text || is_path(root(&assign.right)) && self.variable(root(&assign.right)).is_some();
        self.operand(&mut assign.right, Some(&mut ahead));
        let (cursor, value, private) =
            (self.cursor(&mut assign.left, Some(&mut ahead)), &assign.right, private(span));
        // So that `name = "Ada"` writes a `String`.
        let value = if may_be_text {
            quote_spanned!(generated(value.span())=> #private::Given(#value).convert())
        } else {
            quote!(#value)
        };
        let call = quote_spanned!(at=> assign(#value));
        ahead.before(quote_spanned!(span=> { #cursor.#call; }), at)
    }

    pub(super) fn modify(&mut self, binary: &mut syn::ExprBinary) -> Expr {
        if self.is_plain(&mut binary.left) {
            self.visit_expr_mut(&mut binary.right);
            return Expr::Binary(binary.clone());
        }
        self.check_may_write(binary.op);
        let (at, mut ahead) = (last_span(&binary.left), Operands::default());
        self.operand(&mut binary.right, Some(&mut ahead));
        let (cursor, op, right) =
            (self.cursor(&mut binary.left, Some(&mut ahead)), binary.op, &binary.right);
        ahead.before(quote_spanned!(generated(at)=> { *#cursor.writable() #op #right; }), at)
    }

    /// Rewrites a place that is borrowed mutably.
    pub(super) fn writable_place(&mut self, place: &mut Expr) {
        if !is_path(place) {
            self.visit_expr_mut(place);
        } else if !self.is_plain(place) {
            let span = generated(last_span(place));
            let cursor = self.cursor(place, None);
            *place = Expr::Verbatim(quote_spanned!(span=> (*#cursor.writable())));
        }
    }

    /// Rewrites a call in place, or gives what to put in its place.
    pub(super) fn method_call(&mut self, call: &mut syn::ExprMethodCall) -> Option<Expr> {
        let (method, at) = (call.method.clone(), call.method.span());
        let starts_at_name =
            is_path(&call.receiver) && self.variable(root(&call.receiver)).is_some();
        let mut ahead = None;
        if self.is_plain(&mut call.receiver)
            || self.variable(&call.receiver) == Some(Variable::Owned)
        {
            // It is the user's own variable, to be moved or borrowed as the method needs.
        } else if methods::consumes(&method) {
            self.visit_expr_mut(&mut call.receiver);
        } else if self.may_write
            && !methods::reads(&method)
            && (starts_at_name || matches!(*call.receiver, Expr::Field(_) | Expr::Index(_)))
        {
            let span = generated(last_span(&call.receiver));
            let cursor = self.cursor(&mut call.receiver, Some(ahead.insert(Operands::default())));
            *call.receiver = Expr::Verbatim(quote_spanned!(span=> (*#cursor.0)));
        } else {
            self.place(&mut call.receiver);
        }
        for argument in &mut call.args {
            match argument {
                Expr::Closure(closure) => self.closure(closure, true),
                _ => self.operand(argument, ahead.as_mut()),
            }
        }
        let is_short = ahead.is_some()
            && (methods::writes_only(&method) || methods::writes_and_returns_owned(&method));
        let ends_early = is_short || self.in_operand && methods::reads_and_returns_owned(&method);
        let call = if ends_early {
            ending_here(&*call, at)
        } else {
            ahead.as_ref().map(|_| quote!(#call))?
        };
        Some(ahead.unwrap_or_default().before(call, at))
    }
}
