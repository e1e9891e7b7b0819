//! Assignments and method calls behind `.value`, arranged so that each write is short.

use super::{
    ScriptRewriter,
    operands::{Operands, Temporaries, ending_here},
    value_access::{Usage, mentions_value, raw_value, replace_root},
};
use crate::{crate_path::private, hygiene::generated};
use motet_syntax::{
    editor,
    rust::{bindings::bare_name, macro_arguments::names, places::root, std_methods},
};
use proc_macro2::{Ident, Span, TokenStream};
use quote::{ToTokens, quote, quote_spanned};
use syn::{Expr, ExprMethodCall, visit_mut::VisitMut};

impl ScriptRewriter {
    pub(super) fn assignment(
        &mut self,
        left: &mut Expr,
        op: &dyn ToTokens,
        right: &mut Expr,
        usage: Usage,
        at: Span,
    ) -> Expr {
        let (span, mut ahead) = (generated(at), Operands::default());
        self.operand(right, Some(&mut ahead));
        let write = match left {
            // A whole new value is compared with the old one, and needs no `Clone`.
            Expr::Field(field)
                if usage == Usage::Write && self.bindings.value_token(field).is_some() =>
            {
                let (base, value) =
                    (self.base(&mut field.base, usage, Some(&mut ahead)), raw_value(at));
                let field = quote_spanned!(span=> |place| &mut place.#value);
                quote_spanned!(editor::borrowed(at)=>
                    #base.__lend_mut().target(#field).assign(#right)
                )
            }
            _ => {
                let access = self.place(left, usage, Some(&mut ahead));
                if_live(access, quote!(#left #op #right;), quote!(), at)
            }
        };
        ahead.before(write, at)
    }

    /// Rewrites a chain of calls that starts at a place behind `.value`.
    pub(super) fn call(&mut self, call: &mut ExprMethodCall, unused: bool) -> Option<Expr> {
        let direct = self.bindings.through_value(&call.receiver);
        let method = call.method.clone();
        let is_short_write =
            std_methods::writes_only(&method) || std_methods::writes_and_returns_owned(&method);
        let (at, first) = self.chain_start(call)?;
        // What follows a `pop` is no part of its write.
        let unused = unused && (direct.is_some() || !std_methods::writes_and_returns_owned(first));
        if !(unused || direct.is_some() && is_short_write) {
            let ends_early = self.in_operand
                && (std_methods::reads_and_returns_owned(&method)
                    || direct.is_some() && method == "clone");
            self.chain(call, None);
            let call = if ends_early {
                ending_here(&*call, at)
            } else {
                return Some(Expr::MethodCall(call.clone()));
            };
            return Some(Operands::default().before(call, at));
        }
        let (attributes, mut ahead) = (std::mem::take(&mut call.attrs), Operands::default());
        let write = if unused {
            let access = self.chain(call, Some(&mut ahead));
            if_live(access, quote!(#call;), quote!(), at)
        } else {
            let access = self.chain(call, Some(&mut ahead));
            let private = private(generated(at));
            let write = if std_methods::writes_only(&method)
                && method != "reverse"
                && !method.to_string().starts_with("rotate")
            {
                if_live(
                    access,
                    quote!(#call),
                    quote_spanned!(generated(at)=> #private::skipped_write()),
                    at,
                )
            } else {
                attach(call, access)
            };
            ending_here(write, at)
        };
        let write = ahead.before(write, at);
        Some(Expr::Verbatim(quote!(#(#attributes)* #write)))
    }

    /// The `.value` that a chain of calls starts at, and its first method.
    pub(super) fn chain_start<'a>(&self, call: &'a ExprMethodCall) -> Option<(Span, &'a Ident)> {
        match &*call.receiver {
            Expr::MethodCall(earlier) => self.chain_start(earlier),
            place => Some((self.bindings.through_value(place)?, &call.method)),
        }
    }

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
                self.visit_expr_mut(place);
                (None, true)
            }
            place => {
                // The arguments could not use a plain struct that is borrowed mutably.
                let is_shared = ahead.is_none()
                    && !std_methods::writes(&call.method)
                    && bare_name(root(place)).is_some_and(|base| names(&call.args, base));
                let usage = if is_shared { Usage::Read } else { Usage::Call(Some(&call.method)) };
                (self.place(place, usage, ahead.as_deref_mut()), true)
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
}

/// Puts a detached access back at the start of `call`.
fn attach(call: &mut ExprMethodCall, access: Option<TokenStream>) -> TokenStream {
    if let Some(access) = access {
        replace_root(&mut call.receiver, access);
    }
    call.to_token_stream()
}

/// Does `write` unless the ref is disposed, in which case there is no value to write into.
fn if_live(
    access: Option<TokenStream>,
    write: TokenStream,
    otherwise: TokenStream,
    at: Span,
) -> TokenStream {
    let span = generated(at);
    let private = private(span);
    quote_spanned! {span=>
        match (#access,) {
            (mut place,) => if #private::Lent(&place).is_live() { #write } else { #otherwise }
        }
    }
}
