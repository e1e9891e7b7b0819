//! The reads, assignments and method calls behind `.value`, arranged so that each write is short.

use super::{
    ScriptRewriter,
    destructuring::{is_destructuring, one_by_one},
    operands::{Operands, ending_here},
    value_access::{Usage, mentions_value, raw_value},
};
use crate::{
    crate_path::private,
    hygiene::generated,
    write_sites::{Bound, WriteSites, is_scalar, may_have_handles},
};
use motet_syntax::{
    editor,
    rust::{
        places::{is_compound_assignment, replace_root, root},
        std_methods,
    },
};
use proc_macro2::{Span, TokenStream};
use quote::{ToTokens, quote, quote_spanned};
use syn::{Expr, ExprMethodCall, visit_mut::VisitMut};

impl ScriptRewriter {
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

    /// As `through_value`, also behind calls, as in `*map.value.entry(key).or_default()`.
    fn written_value(&self, place: &Expr) -> Option<Span> {
        self.bindings.through_value(place).or_else(|| match root(place) {
            Expr::MethodCall(call) => Some(self.chain_start(call)?.0),
            _ => None,
        })
    }

    fn assignment(
        &mut self,
        left: &mut Expr,
        op: &dyn ToTokens,
        right: &mut Expr,
        usage: Usage,
        at: Span,
    ) -> Expr {
        let (span, mut ahead) = (generated(at), Operands::default());
        let (stores_handles, is_scalar) = (may_have_handles(right), is_scalar(right));
        self.operand(right, Some(&mut ahead));
        let write = match left {
            // A whole new value is compared with the old one, and needs no `Clone`.
            Expr::Field(field)
                if usage == Usage::Write && self.bindings.value_token(field).is_some() =>
            {
                let site = stores_handles.then(|| self.write_site(&field.base)).flatten();
                // Where the function's sites are out of reach, the value's type must do as it is now.
                let mut own = WriteSites::default();
                let bound = (!is_scalar).then(|| {
                    self.bound_site(&field.base, Bound::PartialEq)
                        .unwrap_or_else(|| own.bound_step(Bound::PartialEq, None))
                });
                let (base, value) =
                    (self.base(&mut field.base, usage, Some(&mut ahead)), raw_value(at));
                let field = quote_spanned!(span=> |place| &mut place.#value);
                let write = quote_spanned!(editor::borrowed(at)=>
                    #base.__lend_mut() #site.target(#field) #bound.assign(#right)
                );
                let (declarations, decisions) = (own.declarations(), own.decisions());
                match own.is_empty() {
                    true => write,
                    false => quote_spanned!(span=> { #declarations #write; #decisions }),
                }
            }
            _ => {
                let access = self.place(left, usage, Some(&mut ahead));
                if_live(access, quote!(#left #op #right;), quote!(), at)
            }
        };
        ahead.before(write, at)
    }

    /// Rewrites a chain of calls that starts at a place behind `.value`.
    fn call(&mut self, call: &mut ExprMethodCall, unused: bool) -> Option<Expr> {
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
}

/// Puts a detached access back at the start of `call`.
fn attach(call: &mut ExprMethodCall, access: Option<TokenStream>) -> TokenStream {
    if let Some(access) = access {
        replace_root(&mut call.receiver, Expr::Verbatim(access));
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
