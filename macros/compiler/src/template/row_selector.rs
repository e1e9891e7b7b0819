//! Compiles a class's `row.id == selected` to a selector, which the list declares.

use super::Expander;
use crate::{
    expression::Variable,
    hygiene::{code, local},
};
use motet_syntax::rust::{
    bindings::bare_name,
    places::{is_path, path_root},
};
use proc_macro2::{Ident, TokenStream};
use syn::{BinOp, Expr, spanned::Spanned};

impl Expander<'_> {
    /// The condition's code, if it compares a path from a row with a name from outside the list.
    pub(super) fn selection(&mut self, condition: &Expr) -> Option<TokenStream> {
        let Expr::Binary(syn::ExprBinary {
            left,
            op: op @ (BinOp::Eq(_) | BinOp::Ne(_)),
            right,
            ..
        }) = condition
        else {
            return None;
        };
        let variable = |expr: &Expr| self.names.variable(bare_name(expr)?);
        let is_row = |side: &Expr| {
            is_path(side) && matches!(variable(path_root(side)), Some(Variable::Row(_)))
        };
        let is_outer = |side: &Expr| variable(side) == Some(Variable::Outer);
        let (mut key, mut source, operands) = match () {
            _ if is_row(left) && is_outer(right) => {
                (*left.clone(), *right.clone(), code!(rt => left, right))
            }
            _ if is_row(right) && is_outer(left) => {
                (*right.clone(), *left.clone(), code!(rt => right, left))
            }
            _ => return None,
        };
        let selectors = self.selectors.as_mut().filter(|_| !self.is_frozen)?;
        let selector: Ident = local(&format!("selector{}", selectors.len()));
        selectors.push(selector.clone());
        let (left, right) = (code!(rt @ left.span() => *left), code!(rt @ right.span() => *right));
        Some(self.binding(|unwrapper| {
            unwrapper.place(&mut key);
            unwrapper.before_last_step(&mut source);
            code!(rt @ op.span() => {
                let holds = #rt::Comparison(&#key, &#source).holds(#selector, |#operands| #left #op #right);
                holds
            })
        }))
    }
}
