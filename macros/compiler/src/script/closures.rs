//! Makes closures and async blocks `move`, unless they name a `mut` variable.

use super::{Declaration, ScriptRewriter, is_named_once};
use motet_syntax::{
    editor,
    rust::{bindings::each_binding, macro_arguments, std_methods},
};
use proc_macro2::{Ident, TokenStream};
use quote::{ToTokens, quote_spanned};
use syn::{Expr, Token, visit_mut::VisitMut};

impl ScriptRewriter {
    /// A call of a macro that is defined here names all that its definition does.
    pub(super) fn macro_definition(&mut self, name: &Ident, rules: TokenStream) {
        let mut is_mut = false;
        macro_arguments::each_name(rules, &mut |found| {
            self.mention(found);
            is_mut |= [found.clone(), macro_variable(found)]
                .iter()
                .any(|name| self.bindings.get(name).is_some_and(|variable| variable.is_mut));
        });
        self.bindings.bind(&macro_variable(name), Declaration { is_mut, ..Declaration::default() });
    }

    pub(super) fn mention(&mut self, name: &Ident) {
        if let Some(variable) = self.bindings.get_mut_since(name, 0) {
            variable.is_named = true;
        }
        if let Some((position, Declaration { is_mut: true, .. })) = self.bindings.find(name) {
            self.outermost_mut = self.outermost_mut.min(position);
        }
    }

    /// Visits the inside of a closure or an async block, and tells whether it can be `move`.
    fn captures(&mut self, visit: impl FnOnce(&mut Self)) -> bool {
        let before = std::mem::replace(&mut self.outermost_mut, usize::MAX);
        let in_operand = std::mem::take(&mut self.in_operand);
        self.nested(visit);
        let names_mut = self.outermost_mut < self.bindings.mark();
        self.outermost_mut = self.outermost_mut.min(before);
        self.in_operand = in_operand;
        !names_mut
    }

    pub(super) fn closure(&mut self, closure: &mut syn::ExprClosure, may_move: bool) {
        let end = closure.body.to_token_stream().into_iter().last().map(|last| last.span());
        let can_move = self.captures(|script| {
            for parameter in &closure.inputs {
                let mut is_used_once = true;
                each_binding(parameter, |binding| {
                    is_used_once &= is_named_once(&binding.ident, &closure.body)
                });
                script
                    .bindings
                    .declare(parameter, Declaration { is_used_once, ..Declaration::default() });
            }
            script.self_contained(&mut closure.body, Self::moved);
        });
        // A closure that ended in generated code would have the whole macro as its span.
        if let (Expr::Verbatim(body), Some(end)) = (&mut *closure.body, end) {
            *body = quote_spanned!(editor::borrowed(end)=> { #body });
        }
        if may_move && can_move {
            closure.capture.get_or_insert(Token![move](closure.inputs_begin.span));
        }
    }

    pub(super) fn async_block(&mut self, block: &mut syn::ExprAsync, may_move: bool) {
        if self.captures(|script| script.visit_block_mut(&mut block.block)) && may_move {
            block.capture.get_or_insert(Token![move](block.async_token.span));
        }
    }

    /// Visits a method's argument if it is a closure, which borrows unless the method stores it.
    pub(super) fn closure_argument(&mut self, method: &Ident, argument: &mut Expr) -> bool {
        let stores = std_methods::stores_handler(method);
        match argument {
            Expr::Closure(closure) => self.closure(closure, stores),
            Expr::Async(block) => self.async_block(block, stores),
            _ => {}
        }
        matches!(argument, Expr::Closure(_) | Expr::Async(_))
    }
}

/// The name under which a macro is listed among the variables.
pub fn macro_variable(name: &Ident) -> Ident {
    quote::format_ident!("__macro_{}", name)
}
