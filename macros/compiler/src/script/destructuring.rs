//! Assignments that take a value apart, as `(a.value, b.value) = pair` does.

use crate::hygiene::generated;
use motet_syntax::rust::places::assigned_places;
use proc_macro2::{Ident, Span, TokenStream};
use quote::{ToTokens, quote_spanned};
use syn::{Expr, ExprAssign};

/// Whether `left` of an assignment takes its value apart, rather than being a place.
pub fn is_destructuring(left: &Expr) -> bool {
    matches!(left, Expr::Tuple(_) | Expr::Array(_) | Expr::Struct(_) | Expr::Call(_))
}

/// `(a, b) = right` as one assignment after the other.
pub fn one_by_one(assign: &ExprAssign, at: Span) -> TokenStream {
    let (span, right, mut pattern) = (generated(at), &assign.right, (*assign.left).clone());
    let mut steps = TokenStream::new();
    for (number, place) in assigned_places(&mut pattern).into_iter().enumerate() {
        let part = Ident::new(&format!("part{number}"), span);
        steps.extend(quote_spanned!(span=> #place = #part;));
        *place = Expr::Verbatim(part.into_token_stream());
    }
    quote_spanned!(span=> ({ let #pattern = #right; #steps }))
}
