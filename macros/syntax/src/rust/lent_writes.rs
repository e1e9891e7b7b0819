//! How long a pattern's variables need the write that they borrow from, as in
//! `if let Some(item) = items.value.iter_mut().find(..) { item.done = true; save(); }`.
//!
//! Rust ends a borrow at its last use, but a write is a guard, which would last to the end of its block.

use super::{
    bindings::{bare_name, each_binding},
    macro_arguments,
    places::outer,
    std_methods,
};
use proc_macro2::{Ident, TokenStream, TokenTree};
use quote::ToTokens;
use syn::{BinOp, Expr, Pat, Stmt, visit::Visit};

/// The place that the result of `head` is sure to borrow mutably, and the method that lends it.
pub fn lender(head: &mut Expr) -> Option<(&mut Expr, Option<Ident>)> {
    match head {
        Expr::Reference(borrow) => borrow.mutability.map(|_| (&mut *borrow.expr, None)),
        Expr::Try(tried) => lender(&mut tried.expr),
        Expr::MethodCall(call) => match std_methods::lends_mutably(&call.method) {
            true if outer(&call.receiver).is_some() => {
                Some((&mut call.receiver, Some(call.method.clone())))
            }
            true => lender(&mut call.receiver),
            false if std_methods::keeps_mutable_borrow(&call.method) => lender(&mut call.receiver),
            false => None,
        },
        _ => None,
    }
}

/// How many of `statements` need the write that `pattern` borrows from `place`.
pub fn needed_by(statements: &[Stmt], pattern: &Pat, place: &Expr) -> usize {
    let mut variables = FreeUses::default();
    each_binding(pattern, |binding| variables.names.push(binding.ident.clone()));
    let (mut needed, mut is_passed_on) = (0, false);
    for (position, statement) in statements.iter().enumerate() {
        variables.visit_stmt(statement);
        if std::mem::take(&mut variables.is_used) {
            needed = position + 1;
            is_passed_on |= may_pass_on(statement);
        }
    }
    if !is_passed_on && !variables.is_stored {
        return needed;
    }
    // Another variable may have the borrow now. It cannot outlast the ref's next use.
    let written = words(up_to_value(place).to_token_stream());
    let uses_ref =
        |it: &Stmt| words(it.to_token_stream()).windows(written.len()).any(|it| it == written);
    statements[needed..].iter().position(uses_ref).map_or(statements.len(), |later| needed + later)
}

fn up_to_value(place: &Expr) -> &Expr {
    match place {
        Expr::Field(syn::ExprField { member: syn::Member::Named(name), .. }) if name == "value" => {
            place
        }
        _ => outer(place).map_or(place, up_to_value),
    }
}

fn words(code: TokenStream) -> Vec<String> {
    let of_token = |token| match token {
        TokenTree::Group(group) => words(group.stream()),
        other => vec![other.to_string()],
    };
    code.into_iter().flat_map(of_token).collect()
}

/// Whether a statement may leave a borrow in a variable of its own.
fn may_pass_on(statement: &Stmt) -> bool {
    match statement {
        Stmt::Local(local) => local.init.as_ref().is_some_and(|init| may_borrow(&init.expr)),
        Stmt::Macro(statement) => !macro_arguments::declared_names(&statement.mac).is_empty(),
        Stmt::Expr(..) | Stmt::Item(_) => false,
    }
}

fn may_borrow(value: &Expr) -> bool {
    match value {
        Expr::Field(_) | Expr::Index(_) | Expr::Unary(_) | Expr::Binary(_) | Expr::Lit(_) => false,
        Expr::Macro(call) => macro_arguments::name(&call.mac) != "format",
        Expr::Tuple(tuple) => tuple.elems.iter().any(may_borrow),
        Expr::MethodCall(call) => {
            let copies = ["clone", "to_owned", "to_vec"].iter().any(|name| call.method == name);
            !copies && !std_methods::reads_and_returns_owned(&call.method)
        }
        _ => true,
    }
}

/// Looks for a use of one of `names` that no later binding hides.
#[derive(Default)]
struct FreeUses {
    names: Vec<Ident>,
    is_used: bool,
    /// A borrow of one may have been put in a variable that was there before.
    is_stored: bool,
}

impl FreeUses {
    fn hide(&mut self, pattern: &Pat) {
        each_binding(pattern, |binding| self.names.retain(|name| *name != binding.ident));
    }

    fn scoped(&mut self, visit: impl FnOnce(&mut Self)) {
        let names = self.names.clone();
        visit(self);
        self.names = names;
    }

    fn visit_stored(&mut self, value: &Expr) {
        let was_used = std::mem::take(&mut self.is_used);
        self.visit_expr(value);
        self.is_stored |= self.is_used && may_borrow(value);
        self.is_used |= was_used;
    }

    fn is_other_variable(&self, place: &Expr) -> bool {
        bare_name(place).is_some_and(|name| !self.names.contains(name))
    }

    fn look_in(&mut self, code: impl ToTokens) {
        self.is_used |= self.names.iter().any(|name| macro_arguments::names(&code, name));
    }
}

impl Visit<'_> for FreeUses {
    fn visit_block(&mut self, block: &syn::Block) {
        self.scoped(|uses| syn::visit::visit_block(uses, block));
    }

    fn visit_local(&mut self, local: &syn::Local) {
        local.init.iter().for_each(|init| self.visit_local_init(init));
        self.hide(&local.pat);
    }

    fn visit_arm(&mut self, arm: &syn::Arm) {
        self.scoped(|uses| {
            uses.hide(&arm.pat);
            syn::visit::visit_arm(uses, arm);
        });
    }

    fn visit_expr(&mut self, expr: &Expr) {
        match expr {
            Expr::Path(_) | Expr::Verbatim(_) => self.look_in(expr),
            Expr::Assign(assign) if self.is_other_variable(&assign.left) => {
                self.visit_stored(&assign.right)
            }
            Expr::MethodCall(call)
                if std_methods::writes(&call.method) && self.is_other_variable(&call.receiver) =>
            {
                call.args.iter().for_each(|argument| self.visit_stored(argument))
            }
            Expr::Closure(closure) => self.scoped(|uses| {
                closure.inputs.iter().for_each(|parameter| uses.hide(parameter));
                uses.visit_expr(&closure.body);
            }),
            Expr::ForLoop(each) => self.scoped(|uses| {
                uses.visit_expr(&each.expr);
                uses.hide(&each.pat);
                uses.visit_block(&each.body);
            }),
            Expr::Let(condition) => {
                self.visit_expr(&condition.expr);
                self.hide(&condition.pat);
            }
            Expr::If(branch) => {
                self.scoped(|uses| {
                    uses.visit_expr(&branch.cond);
                    uses.visit_block(&branch.then_branch);
                });
                branch.else_branch.iter().for_each(|(_, otherwise)| self.visit_expr(otherwise));
            }
            Expr::While(_) => self.scoped(|uses| syn::visit::visit_expr(uses, expr)),
            _ => syn::visit::visit_expr(self, expr),
        }
    }

    fn visit_macro(&mut self, call: &syn::Macro) {
        self.look_in(&call.tokens);
    }

    fn visit_item(&mut self, item: &syn::Item) {
        // A `macro_rules!` may name a variable wherever it is called.
        self.look_in(item);
    }
}

/// The `let` that a condition starts with, unless it has another, whose temporaries may borrow too.
pub fn only_let(condition: &mut Expr) -> Option<&mut syn::ExprLet> {
    match condition {
        Expr::Let(test) => Some(test),
        Expr::Binary(both)
            if matches!(both.op, BinOp::And(_)) && !matches!(*both.right, Expr::Let(_)) =>
        {
            only_let(&mut both.left)
        }
        _ => None,
    }
}
