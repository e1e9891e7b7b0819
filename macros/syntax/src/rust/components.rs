//! The components that the expression of `<component :is>` chooses among by name.

use super::bindings::is_variable;
use syn::{Expr, Stmt};

/// Calls `visit` with each component's name that `is` can end in.
pub fn each_named_component(is: &mut Expr, mut visit: impl FnMut(&mut Expr)) {
    each_result(is, &mut |result| {
        if names_component(result) {
            visit(result);
        }
    });
}

/// Calls `visit` with each expression that `expr` can end in.
fn each_result(expr: &mut Expr, visit: &mut impl FnMut(&mut Expr)) {
    fn in_block(block: &mut syn::Block, visit: &mut impl FnMut(&mut Expr)) {
        if let Some(Stmt::Expr(last, None)) = block.stmts.last_mut() {
            each_result(last, visit);
        }
    }
    match expr {
        Expr::If(branch) => {
            in_block(&mut branch.then_branch, visit);
            branch.else_branch.iter_mut().for_each(|(_, otherwise)| each_result(otherwise, visit));
        }
        Expr::Match(choice) => {
            choice.arms.iter_mut().for_each(|arm| each_result(&mut arm.body, visit))
        }
        Expr::Block(block) => in_block(&mut block.block, visit),
        Expr::Paren(paren) => each_result(&mut paren.expr, visit),
        Expr::Group(group) => each_result(&mut group.expr, visit),
        _ => visit(expr),
    }
}

/// A name in PascalCase. One in capitals only is a constant.
fn names_component(expr: &Expr) -> bool {
    let Expr::Path(path) = expr else { return false };
    path.path.segments.last().is_some_and(|last| {
        let name = last.ident.to_string();
        !is_variable(&last.ident)
            && name != "None"
            && (name.len() == 1 || name.contains(char::is_lowercase))
    })
}
