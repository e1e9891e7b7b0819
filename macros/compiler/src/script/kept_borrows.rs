//! Lets a `let` keep what a call borrows from a ref's value, as in `let word = text.value.trim();`.
//!
//! The read would end with its statement, so it is given a statement of its own.

use crate::hygiene::generated;
use motet_syntax::rust::{places::outer, std_methods};
use proc_macro2::Ident;
use syn::{Expr, Member, Stmt, parse_quote_spanned, spanned::Spanned, visit_mut::VisitMut};

pub fn rewrite(statements: &mut Vec<Stmt>) {
    for mut statement in std::mem::take(statements) {
        NestedBlocks.visit_stmt_mut(&mut statement);
        if let Stmt::Local(syn::Local { attrs, init: Some(init), .. }) = &mut statement
            && let Some(place) = lender(&mut init.expr)
        {
            let at = generated(place.span());
            let lent = Ident::new("lent", at);
            let conditions = attrs.iter().filter(|attribute| attribute.path().is_ident("cfg"));
            statements.push(parse_quote_spanned!(at=> #(#conditions)* let #lent = &#place;));
            *place = parse_quote_spanned!(at=> (*#lent));
        }
        statements.push(statement);
    }
}

struct NestedBlocks;

impl VisitMut for NestedBlocks {
    fn visit_block_mut(&mut self, block: &mut syn::Block) {
        rewrite(&mut block.stmts);
    }

    // A nested function is prepared when its turn comes.
    fn visit_item_mut(&mut self, _: &mut syn::Item) {}
}

/// The place behind `.value` that the result of `calls` is sure to borrow from. A read that is kept
/// with no need would make a later write copy the value.
fn lender(calls: &mut Expr) -> Option<&mut Expr> {
    let call = match calls {
        Expr::Try(tried) => return lender(&mut tried.expr),
        Expr::MethodCall(call) => call,
        _ => return None,
    };
    let lends = std_methods::lends(call);
    if is_behind_value(&call.receiver) {
        return lends.then_some(&mut call.receiver);
    }
    let passes_on = lends || std_methods::passes_on(&call.method) || maps_to_borrow(call);
    lender(&mut call.receiver).filter(|_| passes_on)
}

/// Whether it is a call such as `map(|user| user.name.as_str())`.
fn maps_to_borrow(call: &syn::ExprMethodCall) -> bool {
    let Some(Expr::Closure(closure)) = call.args.last() else { return false };
    ["map", "map_or", "and_then", "filter_map", "find_map"].iter().any(|name| call.method == name)
        && match &*closure.body {
            Expr::MethodCall(last) => std_methods::lends(last),
            body => matches!(body, Expr::Reference(_)),
        }
}

fn is_behind_value(place: &Expr) -> bool {
    let is_value =
        |field: &syn::ExprField| matches!(&field.member, Member::Named(it) if it == "value");
    matches!(place, Expr::Field(field) if is_value(field))
        || outer(place).is_some_and(is_behind_value)
}
