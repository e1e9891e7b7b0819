//! Takes a value from behind `.value`, so that a move out of the ref gets an error in plain words.

use super::ScriptRewriter;
use crate::hygiene::code;
use motet_syntax::rust::bindings::bare_name;
use proc_macro2::Span;
use syn::{Expr, spanned::Spanned, visit_mut::VisitMut};

#[derive(Clone, Copy)]
pub enum Taking {
    /// All of it, so it must be `Copy`.
    Whole,
    /// What a pattern binds, if anything.
    Parts,
    /// A method takes it as `self`, which gets a clone of an `Option` or a `Result`.
    Receiver,
}

pub fn is_temporary(base: &Expr) -> bool {
    matches!(base, Expr::Call(_) | Expr::MethodCall(_) | Expr::Try(_) | Expr::Await(_))
}

impl ScriptRewriter {
    /// Whether a plain struct in `base` can be given up, so that its field can be moved out.
    pub(super) fn is_last_use(&self, base: &Expr) -> bool {
        is_temporary(base)
            || bare_name(base)
                .and_then(|name| self.bindings.get(name))
                .is_some_and(|variable| variable.is_used_once)
    }

    pub(super) fn moved(&mut self, expr: &mut Expr) {
        self.by_value(expr, Taking::Whole);
    }

    pub(super) fn by_value(&mut self, expr: &mut Expr, taking: Taking) {
        let last = match &*expr {
            Expr::Field(it)
                if self.bindings.value_token(it).is_some() && self.is_last_use(&it.base) =>
            {
                None
            }
            Expr::Field(field) => Some(field.member.span()),
            Expr::Index(index) => Some(index.bracket_token.span.join()),
            _ => None,
        };
        let last = last.filter(|_| self.bindings.through_value(expr).is_some());
        let start = last.map_or_else(Span::call_site, |_| expr.span());
        self.visit_expr_mut(expr);
        let Some(at) = last else { return };
        *expr = Expr::Verbatim(match taking {
            Taking::Whole => code!(rt @ at => #rt::Lent(&#expr).copied()),
            // rustc's advice to borrow goes where this span starts.
            Taking::Parts => code!(rt @ start => (*#rt::Lent(&#expr).0)),
            Taking::Receiver => code!(rt @ at => #rt::Lent(&#expr).consumed()),
        });
    }
}
