//! Finds the writes that would be held over an `.await`. While a write is held, any other use of
//! its ref panics, and at an `.await` any other code may run.

use crate::rust::{
    awaits::{awaits, is_awaiting},
    lent_writes::{lender, needed_by},
};
use syn::{Expr, Stmt};

/// Tells whether a place is inside a ref.
pub type IsInRef<'a> = &'a dyn Fn(&Expr) -> bool;

/// The place that `expr` borrows mutably from a ref, for as long as its temporaries live.
fn write_in<'a>(expr: &'a Expr, is_in_ref: IsInRef) -> Option<&'a Expr> {
    let first = |parts: &mut dyn Iterator<Item = &'a Expr>| {
        parts.into_iter().filter_map(|part| write_in(part, is_in_ref)).next()
    };
    match expr {
        Expr::Reference(borrow) if borrow.mutability.is_some() && is_in_ref(&borrow.expr) => {
            Some(&borrow.expr)
        }
        Expr::MethodCall(call) => {
            let method = call.method.to_string();
            let lends = method.ends_with("_mut") || method == "entry" || method == "drain";
            if lends && is_in_ref(&call.receiver) {
                return Some(&call.receiver);
            }
            first(&mut std::iter::once(&*call.receiver).chain(&call.args))
        }
        Expr::Call(call) => first(&mut call.args.iter()),
        Expr::Tuple(tuple) => first(&mut tuple.elems.iter()),
        Expr::Let(syn::ExprLet { expr, .. })
        | Expr::Reference(syn::ExprReference { expr, .. })
        | Expr::Paren(syn::ExprParen { expr, .. })
        | Expr::Try(syn::ExprTry { expr, .. }) => write_in(expr, is_in_ref),
        _ => None,
    }
}

fn error(place: &Expr) -> syn::Error {
    let text = quote::quote!(#place).to_string().replace(' ', "");
    syn::Error::new_spanned(
        place,
        format!(
            "this write to `{text}` is held over an `.await`, while other code may use the ref\n\
             await first and then write, or work on a clone and assign it afterwards"
        ),
    )
}

/// Checks a statement, which `later` follows in its block.
pub fn in_statement(statement: &Stmt, later: &[Stmt], is_in_ref: IsInRef) -> Option<syn::Error> {
    let Stmt::Local(syn::Local { init: Some(init), pat, .. }) = statement else { return None };
    let mut head = (*init.expr).clone();
    let (place, method) = lender(&mut head).filter(|(place, _)| is_in_ref(place))?;
    let needed = if method.is_some() { needed_by(later, pat, place) } else { later.len() };
    awaits(&later[..needed]).then(|| error(place))
}

/// Checks an expression whose head's temporaries outlive the rest of it.
pub fn in_expression(expr: &Expr, is_in_ref: IsInRef) -> Option<syn::Error> {
    let head = |head| write_in(head, is_in_ref);
    let held = match expr {
        Expr::Await(future) => head(&future.base),
        Expr::ForLoop(each) => head(&each.expr).filter(|_| awaits(&each.body.stmts)),
        Expr::Match(choice) => {
            head(&choice.expr).filter(|_| choice.arms.iter().any(|arm| is_awaiting(&arm.body)))
        }
        Expr::If(syn::ExprIf { cond, then_branch: body, .. })
        | Expr::While(syn::ExprWhile { cond, body, .. })
            if matches!(**cond, Expr::Let(_)) =>
        {
            head(cond).filter(|_| awaits(&body.stmts))
        }
        _ => None,
    };
    held.map(error)
}
