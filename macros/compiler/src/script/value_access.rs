//! The `.value` rewrite.
//!
//! A ref's `Access` temporary reads or writes as rustc sees fit. The base may be a plain struct
//! with a `value` field of its own, though, and has to be borrowed in the way that its use needs.

use super::{
    Declaration, ScriptRewriter,
    destructuring::{is_destructuring, one_by_one},
    operands::{self, Operands, Temporaries},
};
use crate::{crate_path::private, hygiene::generated};
use motet_syntax::{
    editor,
    rust::{
        bindings::bare_name,
        places::{is_compound_assignment, outer, root},
        std_methods,
    },
};
use proc_macro2::{Ident, Span, TokenStream};
use quote::{ToTokens, quote_spanned};
use syn::{Expr, Member, UnOp, visit_mut::VisitMut};

/// How the place is used.
#[derive(Clone, Copy, PartialEq)]
pub enum Usage<'a> {
    Read,
    /// It is copied or moved out of a base that nothing else uses.
    Take,
    Write,
    /// It is read and written, as by `+=`.
    Modify,
    /// A method is called on it, which may or may not write.
    Call(Option<&'a Ident>),
}

fn is_temporary(base: &Expr) -> bool {
    matches!(base, Expr::Call(_) | Expr::MethodCall(_) | Expr::Try(_) | Expr::Await(_))
}

/// The `value` token with its span, as one that no later rewrite touches.
pub fn raw_value(span: Span) -> Ident {
    Ident::new_raw("value", span)
}

impl ScriptRewriter {
    /// As `through_value`, also behind calls, as in `*map.value.entry(key).or_default()`.
    fn written_value(&self, place: &Expr) -> Option<Span> {
        self.bindings.through_value(place).or_else(|| match root(place) {
            Expr::MethodCall(call) => Some(self.chain_start(call)?.0),
            _ => None,
        })
    }

    /// Rewrites a place. With `ahead`, its indices are moved there, and the last access is returned
    /// for the caller to bind to `place`.
    pub(super) fn place(
        &mut self,
        place: &mut Expr,
        usage: Usage,
        ahead: Option<&mut Operands>,
    ) -> Option<TokenStream> {
        match place {
            Expr::Field(field) => {
                let Some(at) = self.bindings.value_token(field) else {
                    return self.place(&mut field.base, usage, ahead);
                };
                let detached = ahead.is_some();
                let access = self.access(&mut field.base, usage, at, ahead);
                field.member = Member::Named(raw_value(at));
                if detached {
                    *field.base = Expr::Verbatim(quote_spanned!(generated(at)=> place));
                    return Some(access);
                }
                *field.base = Expr::Verbatim(access);
                None
            }
            Expr::Index(index) => {
                let mut ahead = ahead;
                let access = self.place(&mut index.expr, usage, ahead.as_deref_mut());
                self.operand(&mut index.index, ahead);
                access
            }
            Expr::Paren(paren) => self.place(&mut paren.expr, usage, ahead),
            Expr::Group(group) => self.place(&mut group.expr, usage, ahead),
            Expr::Unary(unary) if matches!(unary.op, UnOp::Deref(_)) => {
                self.place(&mut unary.expr, usage, ahead)
            }
            Expr::MethodCall(call)
                if matches!(usage, Usage::Write | Usage::Modify)
                    && self.chain_start(call).is_some() =>
            {
                self.chain(call, ahead)
            }
            _ => {
                // It keeps its turn ahead of the operands, unless it may hold a write of its own.
                let early = is_temporary(place) && !mentions_value(place.to_token_stream());
                self.visit_expr_mut(place);
                if let Some(ahead) = ahead.filter(|_| early) {
                    ahead.take(place, Temporaries::Kept);
                    // A block makes it a temporary again, which can be borrowed mutably.
                    *place = Expr::Verbatim(quote_spanned!(Span::mixed_site()=> ({ #place })));
                }
                None
            }
        }
    }

    /// Rewrites the base of a `.value`. If the base is plain, it is used as its field is.
    pub(super) fn base(
        &mut self,
        base: &mut Expr,
        usage: Usage,
        ahead: Option<&mut Operands>,
    ) -> TokenStream {
        let usage = if matches!(usage, Usage::Read | Usage::Take) {
            Usage::Read
        } else {
            Usage::Call(None)
        };
        match self.place(base, usage, ahead) {
            Some(access) => replace_root(base, access),
            None => base.to_token_stream(),
        }
    }

    /// The temporary that `base.value` is a field of.
    fn access(
        &mut self,
        base: &mut Expr,
        usage: Usage,
        at: Span,
        ahead: Option<&mut Operands>,
    ) -> TokenStream {
        let (span, at) = (generated(at), editor::borrowed(at));
        let private = private(span);
        let variable = bare_name(root(base)).and_then(|name| self.bindings.get(name)).copied();
        let exclusive = match usage {
            Usage::Call(method) => needs_mut(variable, outer(base).is_some(), method),
            _ => false,
        };
        let is_temporary = is_temporary(base);
        let reborrows = outer(base).is_none() && variable.is_some_and(|known| known.is_mut_ref);
        let base = self.base(base, usage, ahead);
        // The call that tracks its caller has the user's own span, so that a panic names this line.
        let access = quote_spanned!(at=> access());
        match usage {
            // Through the variable itself, a borrow could not outlive it.
            Usage::Read if reborrows => quote_spanned!(span=> #private::Lent(&*#base).#access),
            Usage::Call(Some(method)) if reborrows && std_methods::reads(method) => {
                quote_spanned!(span=> #private::Lent(&*#base).#access)
            }
            Usage::Call(_) if is_temporary => quote_spanned!(span=> #private::Given(#base).#access),
            Usage::Read => quote_spanned!(span=> #private::Lent(&#base).#access),
            Usage::Take => quote_spanned!(span=> #private::Given(#base).#access),
            Usage::Call(_) if exclusive => quote_spanned!(span=> #base.__lend_mut().#access),
            Usage::Call(_) => quote_spanned!(span=> #base.__lend().#access),
            Usage::Write | Usage::Modify => {
                let write = if usage == Usage::Write {
                    quote_spanned!(at=> write())
                } else {
                    quote_spanned!(at=> modify())
                };
                quote_spanned!(at=> #base.__lend_mut().#write)
            }
        }
    }

    pub(super) fn operand(&mut self, operand: &mut Expr, ahead: Option<&mut Operands>) {
        let mut ahead = ahead;
        if ahead.is_some()
            && let Some(parts) = operands::typed_by_context(operand)
        {
            return parts.into_iter().for_each(|part| self.operand(part, ahead.as_deref_mut()));
        }
        let hoisted = ahead.zip(Temporaries::of(operand));
        let outer = std::mem::replace(&mut self.in_operand, hoisted.is_some());
        self.visit_expr_mut(operand);
        self.in_operand = outer;
        if let Some((ahead, temporaries)) = hoisted {
            ahead.take(operand, temporaries);
        }
    }

    /// Rewrites `expr` if it reads or writes through `.value`, and tells whether it did.
    pub(super) fn rewrite_value(&mut self, expr: &mut Expr, unused: bool) -> bool {
        match expr {
            Expr::Assign(assign) => {
                if is_destructuring(&assign.left)
                    && mentions_value(assign.left.to_token_stream())
                    && let Ok(mut each) = syn::parse2(one_by_one(assign, assign.eq_token.span))
                {
                    self.visit_expr_mut(&mut each);
                    *expr = each;
                    return true;
                }
                let Some(at) = self.written_value(&assign.left) else { return false };
                *expr = self.assignment(
                    &mut assign.left,
                    &assign.eq_token,
                    &mut assign.right,
                    Usage::Write,
                    at,
                );
            }
            Expr::Binary(binary) if is_compound_assignment(&binary.op) => {
                let Some(at) = self.written_value(&binary.left) else { return false };
                *expr = self.assignment(
                    &mut binary.left,
                    &binary.op,
                    &mut binary.right,
                    Usage::Modify,
                    at,
                );
            }
            Expr::Reference(reference)
                if self.bindings.through_value(&reference.expr).is_some() =>
            {
                let usage = if reference.mutability.is_some() { Usage::Write } else { Usage::Read };
                self.place(&mut reference.expr, usage, None);
            }
            Expr::MethodCall(call) => {
                return self.call(call, unused).map(|call| *expr = call).is_some();
            }
            Expr::Field(field)
                if self.bindings.value_token(field).is_some() && self.is_last_use(&field.base) =>
            {
                self.place(expr, Usage::Take, None);
            }
            Expr::Field(_) | Expr::Index(_) if self.bindings.through_value(expr).is_some() => {
                self.place(expr, Usage::Read, None);
            }
            _ => return false,
        }
        true
    }

    /// Whether a plain struct in `base` can be given up, so that its field can be moved out.
    fn is_last_use(&self, base: &Expr) -> bool {
        is_temporary(base)
            || bare_name(base)
                .and_then(|name| self.bindings.get(name))
                .is_some_and(|variable| variable.is_used_once)
    }
}

/// Whether a plain base of a method call must be borrowed mutably by force. Otherwise it is only
/// if its own type is `&mut`.
fn needs_mut(root: Option<Declaration>, is_nested: bool, method: Option<&Ident>) -> bool {
    match root {
        _ if method.is_some_and(std_methods::reads) => false,
        Some(root) if root.is_mut => true,
        Some(root) if root.is_shared => false,
        _ => is_nested && method.is_some_and(std_methods::writes),
    }
}

/// Puts `access` where a detached place says `place`.
pub fn replace_root(place: &mut Expr, access: TokenStream) -> TokenStream {
    fn root_mut(place: &mut Expr) -> &mut Expr {
        match place {
            Expr::Field(field) => root_mut(&mut field.base),
            Expr::Index(index) => root_mut(&mut index.expr),
            Expr::Paren(paren) => root_mut(&mut paren.expr),
            Expr::Group(group) => root_mut(&mut group.expr),
            Expr::Unary(unary) => root_mut(&mut unary.expr),
            root => root,
        }
    }
    *root_mut(place) = Expr::Verbatim(access);
    place.to_token_stream()
}

pub fn mentions_value(tokens: TokenStream) -> bool {
    tokens.into_iter().any(|token| match token {
        proc_macro2::TokenTree::Ident(name) => name == "value",
        proc_macro2::TokenTree::Group(group) => mentions_value(group.stream()),
        _ => false,
    })
}
