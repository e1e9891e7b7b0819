//! The checks of setup's code. They run ahead of the rewrite, on the code as it was written.

use super::ScriptRewriter;
use crate::crate_path::private;
use motet_syntax::{
    diagnostics::Diagnostics,
    editor,
    rust::{
        awaits,
        bindings::bare_name,
        known_refs::{self, KnownRef},
        places::{is_compound_assignment, root},
        recover::failed,
    },
};
use proc_macro2::{Ident, Span};
use quote::quote;
use syn::{Expr, Stmt};

impl ScriptRewriter<'_> {
    fn known(&self, name: &Ident) -> Option<KnownRef> {
        self.bindings.get(name)?.known
    }

    /// Whether `place` is behind a `.value` that is not a plain struct's, as that would need a
    /// `mut`.
    fn is_in_ref(&self, place: &Expr) -> bool {
        let variable = bare_name(root(place)).and_then(|name| self.bindings.get(name));
        self.through_value(place).is_some() && variable.is_some_and(|variable| !variable.is_mut)
    }

    fn with_diagnostics(&mut self, check: impl FnOnce(&Self, &mut Diagnostics)) {
        let mut diagnostics = std::mem::take(self.diagnostics);
        check(self, &mut diagnostics);
        *self.diagnostics = diagnostics;
    }

    pub(super) fn check_statement(&mut self, statement: &Stmt, later: &[Stmt]) {
        self.with_diagnostics(|script, diagnostics| {
            awaits::check_statement(statement, later, &|place| script.is_in_ref(place), diagnostics)
        });
    }

    /// Leaves `expr` in a form that rustc finds no further fault with.
    pub(super) fn check(&mut self, expr: &mut Expr) {
        if editor::is_active() {
            return self.offer_value(expr);
        }
        self.with_diagnostics(|script, diagnostics| {
            awaits::check_expression(expr, &|place| script.is_in_ref(place), diagnostics);
            for operand in known_refs::lacking_value(expr, |name| script.known(name)) {
                let Some(name) = bare_name(operand).cloned() else { continue };
                let message =
                    format!("`{name}` is a ref, so its value is `{name}.value`; write that here");
                diagnostics.error(name.span(), message);
                *operand = syn::parse_quote_spanned!(name.span()=> #name.value);
            }
        });
        if let Some(error) = self.read_only_write(expr) {
            *expr = failed(&error);
        }
    }

    /// Has an editor offer `value` among the fields of a ref, which has none of that name.
    fn offer_value(&self, expr: &mut Expr) {
        if let Expr::Field(field) = expr
            && self.value_token(field).is_none()
            && let Some(name) = bare_name(&field.base)
            && self.bindings.get(name).is_some_and(|variable| !variable.is_mut)
        {
            let private = private(Span::mixed_site());
            *field.base = Expr::Verbatim(quote!(#private::Probe(&#name).with_value_field()));
        }
    }

    fn read_only_write(&self, expr: &Expr) -> Option<syn::Error> {
        let (place, is_whole) = match expr {
            Expr::Assign(assign) => (&assign.left, true),
            Expr::Binary(binary) if is_compound_assignment(&binary.op) => (&binary.left, true),
            Expr::MethodCall(call) if known_refs::changes_std(&call.method) => {
                (&call.receiver, false)
            }
            _ => return None,
        };
        let Expr::Field(field) = &**place else { return None };
        let name = self.value_token(field).and(bare_name(&field.base))?;
        self.known(name).filter(|known| is_whole || known.holds_std)?.refuse_write(name)
    }
}
