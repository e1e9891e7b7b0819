//! Rewrites a place that is behind `.value`, and the chain of calls that starts at one.
//!
//! A ref's `Access` temporary reads or writes as rustc sees fit. The base may be a plain struct
//! with a `value` field of its own, though, and has to be borrowed in the way that its use needs.

use super::{
    Declaration, ScriptRewriter,
    moves::{Taking, is_temporary},
    operands::{self, Operands, Temporaries},
};
use crate::{
    crate_path::private,
    hygiene::{code, generated},
    write_sites::{Bound, stores},
};
use motet_syntax::{
    editor,
    rust::{
        bindings::bare_name,
        known_refs::RefKind,
        macro_arguments::names,
        places::{outer, replace_root, root},
        std_methods,
    },
};
use proc_macro2::{Ident, Span, TokenStream};
use quote::{ToTokens, quote_spanned};
use syn::{Expr, ExprMethodCall, Member, UnOp, spanned::Spanned, visit_mut::VisitMut};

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

/// The `value` token with its span, as one that no later rewrite touches.
pub fn raw_value(span: Span) -> Ident {
    Ident::new_raw("value", span)
}

impl ScriptRewriter {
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

    /// The `.value` that a chain of calls starts at, and its first method.
    pub(super) fn chain_start<'a>(&self, call: &'a ExprMethodCall) -> Option<(Span, &'a Ident)> {
        match &*call.receiver {
            Expr::MethodCall(earlier) => self.chain_start(earlier),
            place => Some((self.bindings.through_value(place)?, &call.method)),
        }
    }

    /// Rewrites a chain of calls, with `ahead` as for [`Self::place`].
    pub(super) fn chain(
        &mut self,
        call: &mut ExprMethodCall,
        mut ahead: Option<&mut Operands>,
    ) -> Option<TokenStream> {
        let (access, is_first) = match &mut *call.receiver {
            Expr::MethodCall(earlier) if ahead.is_some() => {
                (self.chain(earlier, ahead.as_deref_mut()), false)
            }
            place
                if std_methods::consumes(&call.method)
                    && matches!(place, Expr::Field(_))
                    && ahead.is_none() =>
            {
                // A reference would convert to something else.
                let converts = call.method.to_string().contains("into");
                self.by_value(place, if converts { Taking::Parts } else { Taking::Receiver });
                (None, true)
            }
            place => {
                // The arguments could not use a plain struct that is borrowed mutably.
                let is_shared = ahead.is_none()
                    && !std_methods::writes(&call.method)
                    && bare_name(root(place)).is_some_and(|base| names(&call.args, base));
                let usage = if is_shared { Usage::Read } else { Usage::Call(Some(&call.method)) };
                let access = self.place(place, usage, ahead.as_deref_mut());
                if let (Expr::Field(field), true) = (&*place, std_methods::unwraps(&call.method)) {
                    let at = field.member.span();
                    *place = Expr::Verbatim(code!(rt @ at => #rt::Lent(&#place).consumed()));
                }
                (access, true)
            }
        };
        let changed_later: Vec<_> =
            (0..call.args.len()).map(|position| self.is_changed_later(call, position)).collect();
        for (argument, changed_later) in call.args.iter_mut().zip(changed_later) {
            if self.closure_argument(&call.method, argument) {
                continue;
            }
            // A later call's argument changes its turn only if it could conflict.
            let early = is_first || mentions_value(argument.to_token_stream());
            self.operand(argument, ahead.as_deref_mut().filter(|_| early));
            if let Some(ahead) = ahead.as_deref_mut().filter(|_| changed_later) {
                ahead.take(argument, Temporaries::Dropped);
            }
        }
        access
    }

    /// Whether an argument is a variable that a later argument, once it goes ahead, might change.
    fn is_changed_later(&self, call: &ExprMethodCall, position: usize) -> bool {
        bare_name(&call.args[position]).is_some_and(|name| {
            self.bindings.get(name).is_some_and(|known| known.is_mut && !known.is_mut_ref)
                && call.args.iter().skip(position + 1).any(|later| names(later, name))
        })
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
        if let Some(access) = self.place(base, usage, ahead) {
            replace_root(base, Expr::Verbatim(access));
        }
        base.to_token_stream()
    }

    /// The temporary that `base.value` is a field of.
    pub(super) fn access(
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
        let site = match usage {
            Usage::Write => self.write_site(base),
            Usage::Call(Some(method)) if !is_temporary && stores(method) => self.write_site(base),
            _ => None,
        };
        let may_write = match usage {
            Usage::Call(method) => {
                method.is_some_and(|it| !std_methods::reads(it)) && !is_temporary
            }
            _ => matches!(usage, Usage::Write | Usage::Modify),
        };
        let is_computed =
            variable.and_then(|it| it.known).is_some_and(|it| it.kind == RefKind::Computed);
        let is_wanted = may_write && !(is_computed && outer(base).is_none());
        let bound = is_wanted.then(|| self.bound_site(base, Bound::Clone)).flatten();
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
            Usage::Call(_) if exclusive => {
                quote_spanned!(span=> #base.__lend_mut() #site.#access #bound)
            }
            Usage::Call(_) => quote_spanned!(span=> #base.__lend() #site.#access #bound),
            Usage::Write | Usage::Modify => {
                let write = if usage == Usage::Write {
                    quote_spanned!(at=> write())
                } else {
                    quote_spanned!(at=> modify())
                };
                quote_spanned!(at=> #base.__lend_mut() #site.#write #bound)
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
        self.moved(operand);
        self.in_operand = outer;
        if let Some((ahead, temporaries)) = hoisted {
            ahead.take(operand, temporaries);
        }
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

pub fn mentions_value(tokens: TokenStream) -> bool {
    tokens.into_iter().any(|token| match token {
        proc_macro2::TokenTree::Ident(name) => name == "value",
        proc_macro2::TokenTree::Group(group) => mentions_value(group.stream()),
        _ => false,
    })
}
