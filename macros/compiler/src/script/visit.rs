//! Walks the code, keeping count of the variables in scope.

use super::{
    Nesting, ScriptRewriter,
    closures::macro_variable,
    value_access::{self, Usage},
};
use motet_syntax::rust::{
    bindings::bare_name,
    declarations::is_for_struct,
    macro_arguments::{self, Piece},
};
use quote::quote;
use syn::{
    Expr, Item, Stmt, Type,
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
            self.scrutinee(&mut init.expr, &[&local.pat]);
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
        let Some(mut pieces) = macro_arguments::parse(call) else { return };
        let writes_first = macro_arguments::name(call).starts_with("write");
        let borrows = macro_arguments::borrows(call);
        let nesting = std::mem::replace(&mut self.nesting, Nesting::Macro);
        self.scoped(|script| {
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
        self.nesting = nesting;
        let written = std::mem::replace(&mut call.tokens, quote!(#(#pieces)*));
        if value_access::mentions_value(written.clone()) {
            macro_arguments::keep_assertion_message(call, written);
        }
    }

    fn visit_type_mut(&mut self, _: &mut Type) {}
}

impl ScriptRewriter {
    /// Visits an expression that neither reads nor writes through `.value` itself.
    fn visit_parts(&mut self, expr: &mut Expr) {
        match expr {
            Expr::Path(_) => bare_name(expr).into_iter().for_each(|name| self.mention(name)),
            Expr::Closure(closure) => self.closure(closure, true),
            Expr::Async(block) => self.async_block(block, true),
            Expr::Const(_) => {}
            Expr::Repeat(repeat) => self.visit_expr_mut(&mut repeat.expr),
            Expr::Call(call) => {
                self.place(&mut call.func, Usage::Call(None), None);
                call.args.iter_mut().for_each(|argument| self.visit_expr_mut(argument));
            }
            Expr::MethodCall(call) => {
                self.visit_expr_mut(&mut call.receiver);
                self.let_watcher_nest(call);
                for argument in &mut call.args {
                    if !self.closure_argument(&call.method, argument) {
                        self.visit_expr_mut(argument);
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
                branch
                    .else_branch
                    .iter_mut()
                    .for_each(|(_, otherwise)| self.visit_expr_mut(otherwise));
            }
            Expr::While(_) => self.scoped(|script| visit_mut::visit_expr_mut(script, expr)),
            Expr::ForLoop(each) => {
                self.visit_expr_mut(&mut each.expr);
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
                        visit_mut::visit_arm_mut(script, arm);
                    });
                }
            }
            _ => visit_mut::visit_expr_mut(self, expr),
        }
    }
}
