//! Evaluates a write's operands ahead of it, so that they may read the ref that is written.

use crate::hygiene::generated;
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
            _ if needs_context(operand) => None,
            Expr::Group(group) => Self::of(&group.expr),
            Expr::Field(_) | Expr::Index(_) | Expr::Binary(_) | Expr::Cast(_) | Expr::Unary(_) => {
                Some(Self::Dropped)
            }
            _ => Some(Self::Kept),
        }
    }
}

/// The last two names of what `call` calls: `Box` and `new`.
fn callee(call: &syn::ExprCall) -> [String; 2] {
    let Expr::Path(path) = &*call.func else { return Default::default() };
    let mut names = path.path.segments.iter().rev().map(|segment| segment.ident.to_string());
    let function = names.next().unwrap_or_default();
    [names.next().unwrap_or_default(), function]
}

fn makes_pointer(call: &syn::ExprCall) -> bool {
    let [owner, function] = callee(call);
    ["Box", "Rc", "Arc"].contains(&owner.as_str()) && ["new", "pin"].contains(&function.as_str())
}

/// Whether `expr` only wraps up a closure or a pointer, which take their types from where they go:
/// `Some(Box::new(x))` may have to be an `Option<Box<dyn Trait>>`.
fn needs_context(expr: &Expr) -> bool {
    match expr {
        Expr::Closure(_) => true,
        Expr::Call(call) if makes_pointer(call) => true,
        Expr::Call(call) => {
            callee(call)[1].starts_with(char::is_uppercase) && call.args.iter().any(needs_context)
        }
        Expr::Tuple(tuple) => tuple.elems.iter().any(needs_context),
        Expr::Array(array) => array.elems.iter().any(needs_context),
        _ => false,
    }
}

/// The parts of an operand that must stay where it is to get its type. They can still go ahead.
pub fn typed_by_context(operand: &mut Expr) -> Option<Vec<&mut Expr>> {
    if !needs_context(operand) {
        return None;
    }
    match operand {
        Expr::Call(call) => Some(call.args.iter_mut().collect()),
        Expr::Tuple(tuple) => Some(tuple.elems.iter_mut().collect()),
        Expr::Array(array) => Some(array.elems.iter_mut().collect()),
        _ => None,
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
