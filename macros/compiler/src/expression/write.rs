//! Writing through a path, with the runtime's cursors.

use super::{Names, Unwrapper, Variable, read::last_span};
use crate::{
    crate_path::private,
    hygiene::generated,
    script::operands::{Operands, Temporaries, ending_here},
    write_sites::{Bound, is_scalar, may_have_handles, stores},
};
use motet_syntax::{
    editor::borrowed,
    rust::{
        bindings::bare_name,
        places::{is_path, path_root},
        std_methods,
    },
};
use proc_macro2::TokenStream;
use quote::{quote, quote_spanned};
use syn::{Expr, Lit, UnOp, spanned::Spanned, visit_mut::VisitMut};

/// What is done at the end of a path.
#[derive(Clone, Copy)]
pub enum Write {
    Assign {
        is_scalar: bool,
    },
    InPlace,
    /// A part of it is written.
    Inside,
    /// A method is called that may or may not write.
    Maybe,
    Model,
}

impl Unwrapper<'_> {
    /// The cursor at `path`. Its indices are moved `ahead`, if that is given.
    fn cursor(
        &mut self,
        path: &mut Expr,
        mut ahead: Option<&mut Operands>,
        write: Write,
    ) -> TokenStream {
        let inside = match write {
            Write::Assign { .. } | Write::InPlace | Write::Inside => Write::Inside,
            Write::Maybe | Write::Model => write,
        };
        let at = last_span(path);
        let span = generated(at);
        let (private, enter) = (private(span), quote_spanned!(borrowed(at)=> enter()));
        let step = match path {
            Expr::Paren(paren) if is_path(&paren.expr) => {
                return self.cursor(&mut paren.expr, ahead, write);
            }
            Expr::Group(group) => return self.cursor(&mut group.expr, ahead, write),
            Expr::Field(field) => {
                let (outer, member) = (self.cursor(&mut field.base, ahead, inside), &field.member);
                quote_spanned!(span=>
                    #outer.peel().field(|outer| &outer.#member, |outer| &mut outer.#member)
                )
            }
            Expr::Index(index) => {
                let outer = self.cursor(&mut index.expr, ahead.as_deref_mut(), inside);
                self.operand(&mut index.index, ahead);
                let index = &index.index;
                // A call that may only read must not make an entry in a map.
                let keyed =
                    (!matches!(write, Write::Maybe)).then(|| quote_spanned!(span=> .keyed()));
                quote_spanned!(span=> #outer.peel() #keyed.item(#index))
            }
            // Lending a reference already goes through it.
            Expr::Unary(unary)
                if matches!(unary.op, UnOp::Deref(_))
                    && !matches!(*unary.expr, Expr::Field(_) | Expr::Index(_)) =>
            {
                return self.cursor(&mut unary.expr, ahead, write);
            }
            _ => match self.variable(path) {
                Some(Variable::Outer) => quote_spanned!(span=> #private::Cursor(&#path)),
                Some(Variable::Row(_)) => quote_spanned!(span=> #private::Cursor(&#path).#enter),
                variable => {
                    match path {
                        Expr::MethodCall(call) if !is_short(call) => _ = self.chain(call, ahead),
                        _ if variable.is_none() => self.visit_expr_mut(path),
                        _ => {}
                    }
                    quote_spanned!(span=> #private::Cursor(#private::Local((#path).__lend().0)))
                }
            },
        };
        let bound = self.bound_site(path, write);
        quote_spanned!(span=> #step.#enter #bound)
    }

    /// The step that lets a write do without `Clone` or `PartialEq`, if `path` is likely to be its ref.
    fn bound_site(&mut self, path: &Expr, write: Write) -> Option<TokenStream> {
        let name =
            bare_name(path).filter(|name| self.names.variable(name) == Some(Variable::Outer));
        let bound = match write {
            Write::Assign { is_scalar: false } => Bound::PartialEq,
            Write::InPlace => Bound::Clone,
            Write::Inside if name.is_some() => Bound::Clone,
            // A `view!` may not know the whole type yet, and a read must not come to need `Clone`.
            Write::Maybe if name.is_some() && !self.names.captures => Bound::Clone,
            _ => return None,
        };
        let Names { sites, declared, .. } = &mut *self.names;
        Some(sites.bound_step(bound, name.and_then(|name| declared.get_mut_since(name, 0))))
    }

    /// As [`cursor`](Self::cursor), with a site if what is written there `may_have_handles`.
    pub fn storing_cursor(
        &mut self,
        path: &mut Expr,
        ahead: Option<&mut Operands>,
        may_have_handles: bool,
        write: Write,
    ) -> TokenStream {
        // The site of its `ref_` serves each write to a binding.
        let is_covered = bare_name(path).is_some_and(|name| {
            self.names.variable(name) == Some(Variable::Outer)
                && self.names.declared.get(name).is_some_and(|it| it.is_state())
        });
        let site = (may_have_handles && !is_covered).then(|| self.names.sites.step());
        let cursor = self.cursor(path, ahead, write);
        quote!(#cursor #site)
    }

    fn operand(&mut self, operand: &mut Expr, ahead: Option<&mut Operands>) {
        let is_outer = matches!(self.variable(operand), Some(Variable::Outer | Variable::Row(_)));
        let temporaries =
            if is_outer { Some(Temporaries::Dropped) } else { Temporaries::of(operand) };
        let hoisted = ahead.zip(temporaries);
        let outer = std::mem::replace(&mut self.in_operand, hoisted.is_some());
        self.visit_expr_mut(operand);
        self.in_operand = outer;
        if let Some((ahead, temporaries)) = hoisted {
            ahead.take(operand, temporaries);
        }
    }

    /// Rewrites only the indices of a path that starts at a `mut` variable, which is plain Rust.
    fn is_plain(&mut self, path: &mut Expr) -> bool {
        fn indices(unwrapper: &mut Unwrapper, path: &mut Expr) {
            match path {
                Expr::Field(field) => indices(unwrapper, &mut field.base),
                Expr::Index(index) => {
                    indices(unwrapper, &mut index.expr);
                    unwrapper.visit_expr_mut(&mut index.index);
                }
                _ => {}
            }
        }
        let is_plain = self.variable(path_root(path)) == Some(Variable::Mutable)
            || matches!(path, Expr::Infer(_));
        if is_plain {
            indices(self, path);
        }
        is_plain
    }

    pub(super) fn assign(&mut self, assign: &mut syn::ExprAssign) -> Expr {
        if self.is_plain(&mut assign.left) {
            self.visit_expr_mut(&mut assign.right);
            return Expr::Assign(assign.clone());
        }
        let (at, mut ahead) = (last_span(&assign.left), Operands::default());
        let span = generated(at);
        let is_text =
            matches!(&*assign.right, Expr::Lit(literal) if matches!(literal.lit, Lit::Str(_)));
        let may_be_text = is_text
            || is_path(path_root(&assign.right))
                && self.variable(path_root(&assign.right)).is_some();
        let stores = may_have_handles(&assign.right);
        let write = Write::Assign { is_scalar: is_scalar(&assign.right) };
        self.operand(&mut assign.right, Some(&mut ahead));
        let cursor = self.storing_cursor(&mut assign.left, Some(&mut ahead), stores, write);
        let (value, private) = (&assign.right, private(span));
        // So that `name = "Ada"` writes a `String`.
        let value = if may_be_text {
            quote_spanned!(generated(value.span())=> #private::Given(#value).convert())
        } else {
            quote!(#value)
        };
        let call = quote_spanned!(borrowed(at)=> assign_value(#value));
        ahead.before(quote_spanned!(span=> { #cursor.#call; }), at)
    }

    pub(super) fn modify(&mut self, binary: &mut syn::ExprBinary) -> Expr {
        if self.is_plain(&mut binary.left) {
            self.visit_expr_mut(&mut binary.right);
            return Expr::Binary(binary.clone());
        }
        let (at, mut ahead) = (last_span(&binary.left), Operands::default());
        self.operand(&mut binary.right, Some(&mut ahead));
        let (cursor, op, right) = (
            self.cursor(&mut binary.left, Some(&mut ahead), Write::Inside),
            binary.op,
            &binary.right,
        );
        ahead.before(quote_spanned!(generated(at)=> { *#cursor.writable() #op #right; }), at)
    }

    /// Rewrites a place that is borrowed mutably.
    pub(super) fn writable_place(&mut self, place: &mut Expr) {
        if !is_path(place) {
            self.visit_expr_mut(place);
        } else if !self.is_plain(place) {
            let span = generated(last_span(place));
            let cursor = self.storing_cursor(place, None, !self.names.captures, Write::InPlace);
            *place = Expr::Verbatim(quote_spanned!(span=> (*#cursor.writable())));
        }
    }

    /// `is_statement` says that nothing borrows from the result, so the call can go in a block,
    /// after its operands.
    pub(super) fn method_call(
        &mut self,
        call: &mut syn::ExprMethodCall,
        is_statement: bool,
    ) -> Expr {
        let (at, is_short, mut ahead) = (call.method.span(), is_short(call), Operands::default());
        let writes = self.chain(call, (is_short || is_statement).then_some(&mut ahead));
        if writes && is_short
            || self.in_operand && std_methods::reads_and_returns_owned(&call.method)
        {
            ahead.before(ending_here(&*call, at), at)
        } else if writes && is_statement {
            ahead.before(quote!(#call), at)
        } else {
            Expr::MethodCall(call.clone())
        }
    }

    /// Rewrites a chain of calls in place, and tells whether it starts at a cursor.
    fn chain(&mut self, call: &mut syn::ExprMethodCall, mut ahead: Option<&mut Operands>) -> bool {
        if self.calls_ref(call) {
            self.variable(&call.receiver);
            return false;
        }
        let (method, receiver) = (&call.method, &mut *call.receiver);
        let starts_at_name = is_path(receiver) && self.variable(path_root(receiver)).is_some();
        let mut writes = false;
        if self.is_plain(receiver) || self.variable(receiver) == Some(Variable::Owned) {
            // It is the user's own variable, to be moved or borrowed as the method needs.
        } else if let Expr::MethodCall(earlier) = receiver
            && ahead.is_some()
            && !is_short(earlier)
        {
            writes = self.chain(earlier, ahead.as_deref_mut());
        } else if std_methods::consumes(method) {
            self.visit_expr_mut(receiver);
        } else if self.may_write
            && !std_methods::reads(method)
            && (starts_at_name || matches!(receiver, Expr::Field(_) | Expr::Index(_)))
        {
            let span = generated(last_span(receiver));
            let stores = stores(method) && call.args.iter().any(may_have_handles);
            let write = if std_methods::writes(method) { Write::InPlace } else { Write::Maybe };
            let cursor = self.storing_cursor(receiver, ahead.as_deref_mut(), stores, write);
            *receiver = Expr::Verbatim(quote_spanned!(span=> (*#cursor.0)));
            writes = true;
        } else {
            self.place(receiver);
        }
        for argument in &mut call.args {
            match argument {
                Expr::Closure(closure) => self.closure(closure, true),
                _ => self.operand(argument, ahead.as_deref_mut().filter(|_| writes)),
            }
        }
        writes
    }
}

/// Whether it is a write to a path that ends with the call, as its result borrows nothing.
fn is_short(call: &syn::ExprMethodCall) -> bool {
    is_path(&call.receiver)
        && (std_methods::writes_only(&call.method)
            || std_methods::writes_and_returns_owned(&call.method))
}
