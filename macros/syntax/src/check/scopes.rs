//! Walks Rust code for a check, keeping count of the variables in scope.

use super::held_writes;
use crate::{
    diagnostics::Diagnostics,
    rust::{
        bindings::Bindings,
        macro_arguments::{self, Piece},
    },
};
use quote::quote;
use syn::{
    Expr, Pat, Stmt,
    visit_mut::{self, VisitMut},
};

pub trait ScopedCheck: VisitMut + Sized {
    /// What the check knows of a variable.
    type Variable;

    fn bindings(&mut self) -> &mut Bindings<Self::Variable>;

    fn diagnostics(&mut self) -> &mut Diagnostics;

    fn bind(&mut self, pattern: &Pat);

    /// Whether a write to `place` goes to a ref.
    fn is_in_ref(&self, place: &Expr) -> bool;

    fn scoped(&mut self, visit: impl FnOnce(&mut Self)) {
        let mark = self.bindings().mark();
        visit(self);
        self.bindings().leave(mark);
    }

    /// Visits statements, whose variables stay in scope.
    fn statements(&mut self, mut statements: &mut [Stmt]) {
        while let Some((statement, later)) = statements.split_first_mut() {
            let held = held_writes::in_statement(statement, later, &|place| self.is_in_ref(place));
            self.diagnostics().extend(held);
            self.visit_stmt_mut(statement);
            statements = later;
        }
    }

    /// Reports a write in `expr` itself that is held over an `.await`.
    fn held_write(&mut self, expr: &Expr) {
        let held = held_writes::in_expression(expr, &|place| self.is_in_ref(place));
        self.diagnostics().extend(held);
    }

    /// Visits what `expr` is made of.
    fn parts(&mut self, expr: &mut Expr) {
        match expr {
            Expr::Const(_) => {}
            Expr::Closure(closure) => self.scoped(|check| {
                closure.inputs.iter().for_each(|parameter| check.bind(parameter));
                check.visit_expr_mut(&mut closure.body);
            }),
            Expr::Let(condition) => {
                self.visit_expr_mut(&mut condition.expr);
                self.bind(&condition.pat);
            }
            Expr::If(branch) => {
                self.scoped(|check| {
                    check.visit_expr_mut(&mut branch.cond);
                    check.visit_block_mut(&mut branch.then_branch);
                });
                if let Some((_, otherwise)) = &mut branch.else_branch {
                    self.visit_expr_mut(otherwise);
                }
            }
            Expr::While(_) => self.scoped(|check| visit_mut::visit_expr_mut(check, expr)),
            Expr::ForLoop(each) => {
                self.visit_expr_mut(&mut each.expr);
                self.scoped(|check| {
                    check.bind(&each.pat);
                    check.visit_block_mut(&mut each.body);
                });
            }
            Expr::Match(choice) => {
                self.visit_expr_mut(&mut choice.expr);
                for arm in &mut choice.arms {
                    self.scoped(|check| {
                        check.bind(&arm.pat);
                        visit_mut::visit_arm_mut(check, arm);
                    });
                }
            }
            _ => visit_mut::visit_expr_mut(self, expr),
        }
    }

    /// Visits the expressions among a macro's arguments, which stay as written unless one is mended.
    fn macro_arguments(&mut self, call: &mut syn::Macro) {
        let Some(mut pieces) = macro_arguments::parse(call) else { return };
        let mistakes = self.diagnostics().mistakes();
        self.scoped(|check| {
            for piece in &mut pieces {
                match piece {
                    Piece::Expr(expr) => check.visit_expr_mut(expr),
                    Piece::Pattern(pattern) => check.bind(pattern),
                    Piece::Other(_) => {}
                }
            }
        });
        if self.diagnostics().mistakes() > mistakes {
            call.tokens = quote!(#(#pieces)*);
        }
    }
}
