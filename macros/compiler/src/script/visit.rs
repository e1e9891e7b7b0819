//! Walks the code, keeping count of the variables in scope.

use super::{
    ScriptRewriter,
    closures::macro_variable,
    value_access::{self, Usage},
};
use crate::hygiene::code;
use motet_syntax::rust::{
    bindings::{Bindings, bare_name},
    declarations::{Declaration, is_for_struct},
    macro_arguments::{self, Piece},
    macro_tokens::{each_piece, is_defined_with, is_json},
    places::root,
};
use quote::quote;
use syn::{
    Expr, Item, Pat, Stmt, Type,
    visit::Visit,
    visit_mut::{self, VisitMut},
};

impl VisitMut for ScriptRewriter {
    fn visit_item_mut(&mut self, item: &mut Item) {
        match item {
            Item::Fn(function) => self.function(&function.sig, &mut function.block),
            Item::Impl(block) => {
                let outer = std::mem::replace(&mut self.self_is_struct, is_for_struct(block));
                for member in &mut block.items {
                    if let syn::ImplItem::Fn(function) = member {
                        self.function(&function.sig, &mut function.block);
                    }
                }
                self.self_is_struct = outer;
            }
            Item::Macro(syn::ItemMacro { ident: Some(name), mac, .. }) => {
                self.macro_definition(name, mac.tokens.clone());
            }
            _ => {}
        }
    }

    fn visit_block_mut(&mut self, block: &mut syn::Block) {
        self.block(block, self.bindings.mark());
    }

    fn visit_stmt_mut(&mut self, statement: &mut Stmt) {
        match statement {
            Stmt::Expr(call @ Expr::MethodCall(_), Some(_)) => {
                if !self.rewrite_value(call, true) {
                    self.with_site(call, Self::visit_parts);
                }
            }
            Stmt::Expr(result, None) => self.self_contained(result, Self::moved),
            Stmt::Expr(unused, Some(_)) => self.self_contained(unused, Self::visit_expr_mut),
            Stmt::Macro(statement) => {
                let declared = macro_arguments::declared_names(&statement.mac);
                self.visit_macro_mut(&mut statement.mac);
                self.bindings.declare_by_macro(&declared);
            }
            _ => visit_mut::visit_stmt_mut(self, statement),
        }
    }

    fn visit_local_mut(&mut self, local: &mut syn::Local) {
        let known = self.bindings.of_value(local);
        if let Some(init) = &mut local.init {
            match &local.pat {
                pattern if takes_whole(pattern) => self.self_contained(&mut init.expr, Self::moved),
                pattern => self.scrutinee(&mut init.expr, &[pattern]),
            }
            if let Some((_, otherwise)) = &mut init.diverge {
                self.visit_expr_mut(otherwise);
            }
        }
        self.bindings.declare_local(local, known);
    }

    fn visit_expr_mut(&mut self, expr: &mut Expr) {
        self.offer_value(expr);
        if !self.rewrite_value(expr, false) {
            self.with_site(expr, Self::visit_parts);
        }
    }

    fn visit_macro_mut(&mut self, call: &mut syn::Macro) {
        macro_arguments::each_name(call.tokens.clone(), &mut |name| self.mention(name));
        call.path.get_ident().into_iter().for_each(|name| self.mention(&macro_variable(name)));
        let is_literal = || is_defined_with(call, &[":ident.", ":tt.", ".value"]);
        if value_access::mentions_value(call.tokens.clone())
            && !macro_arguments::borrows(call)
            && is_literal()
        {
            return;
        }
        let Some(mut pieces) = macro_arguments::parse(call) else { return self.own_syntax(call) };
        let writes_first = macro_arguments::name(call).starts_with("write");
        let borrows = macro_arguments::borrows(call);
        self.nested(|script| {
            for (position, piece) in pieces.iter_mut().enumerate() {
                match piece {
                    Piece::Expr(place)
                        if borrows && script.bindings.through_value(place).is_some() =>
                    {
                        let usage = if writes_first && position == 0 {
                            Usage::Call(None)
                        } else {
                            Usage::Read
                        };
                        script.place(place, usage, None);
                    }
                    Piece::Expr(expr) => script.visit_expr_mut(expr),
                    Piece::Pattern(pattern) => script.bindings.bind_pattern(pattern),
                    Piece::Other(_) => {}
                }
            }
        });
        macro_arguments::pass_counts(call, &mut pieces, |name| {
            let read = code!(rt @ name.span() => *#rt::Probe(&#name).read());
            self.bindings.get(name).map(|_| Expr::Verbatim(read))
        });
        let written = std::mem::replace(&mut call.tokens, quote!(#(#pieces)*));
        if value_access::mentions_value(written.clone()) {
            macro_arguments::keep_assertion_message(call, written);
        }
    }

    fn visit_type_mut(&mut self, _: &mut Type) {}
}

impl ScriptRewriter {
    /// Rewrites `.value` in a macro whose arguments are no list of expressions.
    fn own_syntax(&mut self, call: &mut syn::Macro) {
        if !value_access::mentions_value(call.tokens.clone()) {
            return;
        }
        let is_json = is_json(call);
        each_piece(call, &mut |piece| {
            if let Piece::Expr(expr) = piece {
                let mut finder = RefFinder { bindings: &self.bindings, is_json, is_found: false };
                finder.visit_expr(expr);
                if finder.is_found {
                    self.nested(|script| script.visit_expr_mut(expr));
                }
            }
        });
    }

    /// Visits an expression that neither reads nor writes through `.value` itself.
    fn visit_parts(&mut self, expr: &mut Expr) {
        match expr {
            Expr::Path(_) => bare_name(expr).into_iter().for_each(|name| self.mention(name)),
            Expr::Closure(closure) => self.closure(closure, true),
            Expr::Async(block) => self.async_block(block, true),
            Expr::Const(_) => {}
            Expr::Tuple(tuple) => tuple.elems.iter_mut().for_each(|part| self.moved(part)),
            Expr::Array(array) => array.elems.iter_mut().for_each(|part| self.moved(part)),
            Expr::Return(syn::ExprReturn { expr: Some(result), .. }) => self.moved(result),
            Expr::Binary(syn::ExprBinary { left, op: syn::BinOp::Add(_), right, .. }) => {
                self.moved(left);
                self.visit_expr_mut(right);
            }
            Expr::Struct(literal) => {
                literal.fields.iter_mut().for_each(|field| self.moved(&mut field.expr));
                literal.rest.iter_mut().for_each(|rest| self.visit_expr_mut(rest));
            }
            Expr::Repeat(repeat) => self.visit_expr_mut(&mut repeat.expr),
            Expr::Call(call) => {
                self.place(&mut call.func, Usage::Call(None), None);
                call.args.iter_mut().for_each(|argument| self.moved(argument));
            }
            Expr::MethodCall(call) => {
                self.visit_expr_mut(&mut call.receiver);
                self.let_watcher_nest(call);
                for argument in &mut call.args {
                    if !self.closure_argument(&call.method, argument) {
                        self.moved(argument);
                    }
                }
            }
            Expr::Let(condition) => {
                self.scrutinee(&mut condition.expr, &[&condition.pat]);
                self.bindings.bind_pattern(&condition.pat);
            }
            Expr::If(branch) => {
                self.scoped(|script| {
                    script.visit_expr_mut(&mut branch.cond);
                    script.visit_block_mut(&mut branch.then_branch);
                });
                if let Some((_, otherwise)) = &mut branch.else_branch {
                    if matches!(**otherwise, Expr::If(_)) {
                        self.else_if(otherwise);
                    } else {
                        self.visit_expr_mut(otherwise);
                    }
                }
            }
            Expr::While(_) => self.scoped(|script| visit_mut::visit_expr_mut(script, expr)),
            Expr::ForLoop(each) => {
                self.moved(&mut each.expr);
                self.scoped(|script| {
                    script.bindings.bind_pattern(&each.pat);
                    script.visit_block_mut(&mut each.body);
                });
            }
            Expr::Match(choice) => {
                self.scrutinee(
                    &mut choice.expr,
                    &choice.arms.iter().map(|arm| &arm.pat).collect::<Vec<_>>(),
                );
                for arm in &mut choice.arms {
                    self.scoped(|script| {
                        script.bindings.bind_pattern(&arm.pat);
                        script.visit_pat_mut(&mut arm.pat);
                        script.self_contained(&mut arm.body, Self::moved);
                    });
                }
            }
            _ => visit_mut::visit_expr_mut(self, expr),
        }
    }
}

fn takes_whole(pattern: &Pat) -> bool {
    match pattern {
        Pat::Type(typed) => takes_whole(&typed.pat),
        _ => {
            matches!(pattern, Pat::Ident(whole) if whole.by_ref.is_none() && whole.subpat.is_none())
        }
    }
}

/// Looks for a `.value` that is likely to be a ref's. A macro may move or write a plain struct's.
struct RefFinder<'a> {
    bindings: &'a Bindings<Declaration>,
    /// It only borrows, so any will do.
    is_json: bool,
    is_found: bool,
}

impl Visit<'_> for RefFinder<'_> {
    fn visit_expr_field(&mut self, field: &syn::ExprField) {
        let is_whole = bare_name(&field.base).is_some();
        let may_be_ref = |it: &Declaration| {
            !it.is_mut && (!is_whole || it.known.is_some() || it.is_copy || it.is_composed)
        };
        let variable = bare_name(root(&field.base)).and_then(|name| self.bindings.get(name));
        self.is_found |= self.bindings.value_token(field).is_some()
            && (self.is_json || variable.is_some_and(may_be_ref));
        syn::visit::visit_expr_field(self, field);
    }

    fn visit_macro(&mut self, call: &syn::Macro) {
        self.is_found |= value_access::mentions_value(call.tokens.clone());
    }
}
