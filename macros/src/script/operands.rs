//! Evaluates a write's operands ahead of it, so that they may read the ref that is written.

use crate::runtime::generated;
use proc_macro2::{Ident, TokenStream};
use quote::quote_spanned;
use syn::{Expr, spanned::Spanned};

#[derive(Default)]
pub struct Operands(Vec<(Ident, Expr, Temporaries)>);

/// What becomes of the temporaries in an operand.
#[derive(Clone, Copy)]
pub enum Temporaries {
    /// They end before the write, so that no snapshot makes it copy.
    Dropped,
    /// The operand may borrow from them.
    Kept,
}

impl Temporaries {
    /// Judges an operand as the user wrote it. `None` if it must stay where it is: a variable
    /// could be a `&mut` to reborrow, and a closure takes its signature from the call.
    pub fn of(operand: &Expr) -> Option<Self> {
        match operand {
            Expr::Path(_) | Expr::Lit(_) | Expr::Closure(_) => None,
            Expr::Call(call) if call.args.iter().any(holds_closure) => None,
            Expr::Group(group) => Self::of(&group.expr),
            Expr::Field(_) | Expr::Index(_) | Expr::Binary(_) | Expr::Cast(_) | Expr::Unary(_) => {
                Some(Self::Dropped)
            }
            _ => Some(Self::Kept),
        }
    }
}

/// Whether `expr` is a closure, or one inside `Box::new`, `Some` and the like.
fn holds_closure(expr: &Expr) -> bool {
    match expr {
        Expr::Closure(_) => true,
        Expr::Call(call) => call.args.iter().any(holds_closure),
        _ => false,
    }
}

impl Operands {
    /// Leaves a variable in the place of `operand`.
    pub fn take(&mut self, operand: &mut Expr, temporaries: Temporaries) {
        let name = Ident::new(&format!("operand{}", self.0.len()), generated(operand.span()));
        let variable =
            Expr::Path(syn::ExprPath { attrs: Vec::new(), qself: None, path: name.clone().into() });
        self.0.push((name, std::mem::replace(operand, variable), temporaries));
    }

    /// The operands, then `write`, as one expression.
    pub fn before(self, write: TokenStream, at: proc_macro2::Span) -> Expr {
        let span = generated(at);
        let all = self.0.into_iter().rev().fold(write, |rest, (name, operand, temporaries)| {
            match temporaries {
                Temporaries::Dropped => quote_spanned!(span=> { let #name = #operand; #rest }),
                Temporaries::Kept => quote_spanned!(span=> match (#operand,) { (#name,) => #rest }),
            }
        });
        Expr::Verbatim(quote_spanned!(span=> (#all)))
    }
}

/// Ends the temporaries of `call` with the call.
pub fn ending_here(call: impl quote::ToTokens, at: proc_macro2::Span) -> TokenStream {
    quote_spanned!(generated(at)=> { let result = #call; result })
}
