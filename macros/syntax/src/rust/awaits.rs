//! Finds `.await`s.

use super::macro_arguments::{self, Piece};
use syn::{Expr, Stmt, visit::Visit};

#[derive(Default)]
struct Awaits(bool);

impl Visit<'_> for Awaits {
    fn visit_expr(&mut self, expr: &Expr) {
        match expr {
            Expr::Await(_) => self.0 = true,
            Expr::Closure(_) | Expr::Async(_) => {}
            _ => syn::visit::visit_expr(self, expr),
        }
    }

    fn visit_macro(&mut self, call: &syn::Macro) {
        for piece in macro_arguments::parse(call).into_iter().flatten() {
            if let Piece::Expr(expr) = piece {
                self.visit_expr(&expr);
            }
        }
    }

    fn visit_item(&mut self, _: &syn::Item) {}
}

/// Whether `statements` await, other than inside a closure or an async block.
pub fn awaits(statements: &[Stmt]) -> bool {
    let mut finder = Awaits::default();
    statements.iter().for_each(|statement| finder.visit_stmt(statement));
    finder.0
}

pub(crate) fn is_awaiting(expr: &Expr) -> bool {
    let mut finder = Awaits::default();
    finder.visit_expr(expr);
    finder.0
}
