//! What the declarations in a setup or a composable show of its variables.

use super::{
    bindings::{Bindings, bare_name, each_binding, is_variable},
    known_refs::{KnownRef, RefKind},
    places::outer,
    setup_only::function_name,
};
use proc_macro2::{Ident, Span};
use syn::{Expr, ExprField, Member, Pat, Type};

/// What a declaration shows of a variable.
#[derive(Clone, Copy, Default)]
pub struct Declaration {
    /// It is `mut`, or a `&mut`.
    pub is_mut: bool,
    /// It is a `&mut`.
    pub is_mut_ref: bool,
    /// It may be a `&'static mut`, which a closure can write through with no `mut` in sight.
    pub is_leaked: bool,
    /// Nothing can be written through it.
    pub is_shared: bool,
    /// It is no ref, so `.value` is its own field.
    pub is_struct: bool,
    pub known: Option<KnownRef>,
    /// It is sure to be `Copy`: a literal, a reference or one of motet's handles.
    pub is_copy: bool,
    /// A composable or `inject` gave it.
    pub is_composed: bool,
    /// It is a ref of a number, a `bool` or text.
    pub holds_scalar: bool,
    /// The numbers of the sites that ask whether its value is `Clone`, and `PartialEq`.
    pub bound_sites: [Option<usize>; 2],
    /// The code visited so far names it.
    pub is_named: bool,
    /// It is named only once, in the result of its closure or block, and not in a loop or an inner
    /// closure.
    pub is_used_once: bool,
}

impl Declaration {
    /// Whether it was made by `ref_` or `writable_computed`.
    pub fn is_state(&self) -> bool {
        self.known.is_some_and(|known| known.kind == RefKind::State)
    }
}

impl Bindings<Declaration> {
    /// The variables that a function starts with. `self_is_struct` says that `self` is no ref.
    pub fn of_function(signature: &syn::Signature, self_is_struct: bool) -> Self {
        let mut bindings = Self::default();
        for parameter in &signature.inputs {
            match parameter {
                syn::FnArg::Typed(typed) => {
                    let shared = Declaration { is_shared: true, ..Declaration::default() };
                    bindings.declare(&typed.pat, of_type(&typed.ty, shared));
                }
                syn::FnArg::Receiver(receiver) => {
                    let is_mut = receiver.mutability.is_some()
                        || matches!(receiver.kind, syn::ReceiverKind::Reference(_, _, Some(_)));
                    let known = Declaration {
                        is_mut,
                        is_shared: !is_mut,
                        is_struct: self_is_struct,
                        ..Declaration::default()
                    };
                    bindings.bind(&Ident::new("self", receiver.self_token.span), known);
                }
            }
        }
        bindings
    }

    /// Binds the variables of a parameter, a condition or a loop.
    pub fn bind_pattern(&mut self, pattern: &Pat) {
        self.declare(pattern, Declaration::default());
    }

    /// Binds the variables of `pattern`, with what is `known` of the value that it matches.
    pub fn declare(&mut self, pattern: &Pat, mut known: Declaration) {
        if let Pat::Type(typed) = pattern {
            return self.declare(
                &typed.pat,
                Declaration { is_struct: known.is_struct, ..of_type(&typed.ty, known) },
            );
        }
        known.is_struct &= matches!(pattern, Pat::Ident(_));
        known.is_mut_ref &= matches!(pattern, Pat::Ident(_));
        each_binding(pattern, |binding| {
            let is_mut = known.is_mut || binding.mutability.is_some();
            let is_whole =
                !is_mut && matches!(pattern, Pat::Ident(whole) if whole.by_ref.is_none());
            let variable = Declaration { is_mut, known: known.known.filter(|_| is_whole), ..known };
            self.bind(&binding.ident, variable);
        });
    }

    /// What a `let` shows of its value. It is asked before that value is rewritten.
    pub fn of_value(&self, local: &syn::Local) -> Declaration {
        let Some(init) = &local.init else { return Declaration::default() };
        let is_mut = matches!(&*init.expr, Expr::Reference(borrow) if borrow.mutability.is_some());
        Declaration {
            known: KnownRef::of_value(&init.expr, |name| self.get(name).is_some()),
            is_struct: matches!(*init.expr, Expr::Struct(_)),
            is_mut,
            is_mut_ref: is_mut,
            is_leaked: calls_leak(&init.expr),
            is_copy: is_copy(&init.expr),
            is_composed: called(&init.expr)
                .is_some_and(|name| name.starts_with("use_") || name.starts_with("inject")),
            holds_scalar: holds_scalar(&init.expr),
            ..Declaration::default()
        }
    }

    pub fn declare_local(&mut self, local: &syn::Local, known: Declaration) {
        // One that is declared now and assigned later is assigned without `.value`.
        match &local.pat {
            Pat::Type(typed) if local.init.is_none() && KnownRef::of_type(&typed.ty).is_some() => {
                self.declare(&typed.pat, known)
            }
            pattern => self.declare(pattern, known),
        }
    }

    /// Binds the names that a macro in statement position may declare.
    pub fn declare_by_macro(&mut self, names: &[Ident]) {
        // It may be `mut`, and a closure that copied it would write to the copy.
        for name in names.iter().filter(|name| is_variable(name)) {
            if self.get(name).is_none() {
                self.bind(name, Declaration { is_mut: true, ..Declaration::default() });
            }
        }
    }

    /// The span of `value`, if `field` may be a ref's.
    pub fn value_token(&self, field: &ExprField) -> Option<Span> {
        let Member::Named(name) = &field.member else { return None };
        let is_struct =
            || bare_name(&field.base).and_then(|base| self.get(base)).is_some_and(|v| v.is_struct);
        (name == "value" && !is_struct()).then(|| name.span())
    }

    /// The span of the last `.value` on the way to `place`.
    pub fn through_value(&self, place: &Expr) -> Option<Span> {
        match place {
            Expr::Field(field) if self.value_token(field).is_some() => self.value_token(field),
            _ => self.through_value(outer(place)?),
        }
    }
}

/// Whether `self` in `block` is no ref. Only a trait can be implemented for a ref outside motet.
pub fn is_for_struct(block: &syn::ItemImpl) -> bool {
    let is_ref = |name: &Ident| ["Ref", "ReadRef", "Shared"].iter().any(|known| name == known);
    block.trait_.is_none()
        || matches!(&*block.self_ty, Type::Path(path)
            if path.path.segments.last().is_some_and(|last| !is_ref(&last.ident)))
}

fn of_type(declared: &Type, known: Declaration) -> Declaration {
    match declared {
        Type::Reference(reference) if reference.mutability.is_some() => {
            Declaration { is_mut: true, is_mut_ref: true, ..known }
        }
        Type::Reference(_) => Declaration { is_copy: true, ..known },
        _ => Declaration { known: known.known.or(KnownRef::of_type(declared)), ..known },
    }
}

fn called(value: &Expr) -> Option<String> {
    let Expr::Call(call) = value else { return None };
    function_name(&call.func).map(Ident::to_string)
}

fn is_copy(value: &Expr) -> bool {
    const HANDLES: &str = "ref_ computed reactive readonly to_ref element_ref element_refs \
        component_ref component_refs effect_scope watch watch_effect spawn use_router";
    match value {
        Expr::Lit(_) => true,
        Expr::Reference(borrow) => borrow.mutability.is_none(),
        Expr::Tuple(tuple) => tuple.elems.iter().all(is_copy),
        _ => called(value).is_some_and(|name| HANDLES.split_whitespace().any(|it| it == name)),
    }
}

fn holds_scalar(value: &Expr) -> bool {
    match value {
        Expr::Tuple(tuple) => tuple.elems.iter().all(holds_scalar),
        Expr::Call(call) if called(value).is_some_and(|name| name == "ref_") => {
            call.args.first().is_some_and(|first| match first {
                Expr::Call(made) => {
                    matches!(&*made.func, Expr::Path(it) if it.path.segments[0].ident == "String")
                }
                _ => matches!(first, Expr::Lit(_)),
            })
        }
        _ => false,
    }
}

fn calls_leak(value: &Expr) -> bool {
    match value {
        Expr::MethodCall(call) => call.method == "leak",
        Expr::Call(call) => matches!(&*call.func, Expr::Path(callee)
            if callee.path.segments.last().is_some_and(|last| last.ident == "leak")),
        _ => false,
    }
}
