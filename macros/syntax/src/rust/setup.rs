//! What the top level of a setup declares, which is what its template can name.

use super::bindings::each_binding;
use proc_macro2::Ident;
use syn::{Expr, Pat, Stmt};

pub fn variables(statements: &[Stmt]) -> Vec<Ident> {
    let mut variables = Vec::new();
    for statement in statements {
        if let Stmt::Local(local) = statement {
            each_binding(&local.pat, |binding| variables.push(binding.ident.clone()));
        }
    }
    variables
}

/// The bindings that are `async ||` closures, each with the number of its parameters.
pub fn async_closures(statements: &[Stmt]) -> Vec<(Ident, usize)> {
    let mut closures: Vec<(Ident, usize)> = Vec::new();
    for statement in statements {
        let Stmt::Local(local) = statement else { continue };
        each_binding(&local.pat, |binding| closures.retain(|(name, _)| *name != binding.ident));
        if let (Pat::Ident(name), Some(init)) = (&local.pat, &local.init)
            && let Expr::Closure(closure) = &*init.expr
            && closure.asyncness.is_some()
        {
            closures.push((name.ident.clone(), closure.inputs.len()));
        }
    }
    closures
}

/// Whether it is a `let` with a `mut` variable.
pub fn declares_mut(statement: &Stmt) -> bool {
    let mut has_mut = false;
    if let Stmt::Local(local) = statement {
        each_binding(&local.pat, |binding| has_mut |= binding.mutability.is_some());
    }
    has_mut
}
