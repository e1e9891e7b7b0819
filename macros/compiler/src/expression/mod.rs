//! A template's expressions, in which `.value` is implied.
//!
//! A macro sees no types, so each step of a path goes through a probe that unwraps it if it turns
//! out to be a ref. `read` has the reads, and `write` the assignments and calls of handlers.

mod macro_syntax;
mod names;
mod read;
mod row_variables;
mod write;

use crate::{crate_path::private, hygiene::generated, script::failures::Failures};
use motet_syntax::rust::{
    bindings::bare_name,
    macro_arguments::{self, Piece},
    places::is_compound_assignment,
};
use proc_macro2::{Ident, TokenStream, TokenTree};
use quote::{quote, quote_spanned};
use syn::{
    BinOp, Expr, Stmt, Token,
    visit_mut::{self, VisitMut},
};

pub use names::{Identity, Names, Variable};
pub use write::Write;

pub struct Unwrapper<'a> {
    names: &'a mut Names,
    /// In a handler or a callback, where calls may write.
    may_write: bool,
    /// A `return` with no value ends statements that may fail.
    returns_result: bool,
    /// The code being visited is evaluated ahead of a write.
    in_operand: bool,
    /// Whether the code being visited runs at most once, and if so whether it is in a block.
    in_block: Option<bool>,
    /// In a macro with a syntax of its own, where `name.get()` is the ref's method.
    in_tokens: bool,
    /// Variables that keep what a block has read, so that its result may borrow from it.
    holds: Vec<Ident>,
}

impl<'a> Unwrapper<'a> {
    pub fn binding(names: &'a mut Names) -> Self {
        let holds = Vec::new();
        Self {
            names,
            may_write: false,
            returns_result: false,
            in_operand: false,
            in_tokens: false,
            in_block: Some(false),
            holds,
        }
    }

    pub fn handler(names: &'a mut Names, returns_result: bool) -> Self {
        Self { may_write: true, returns_result, in_block: None, ..Self::binding(names) }
    }

    /// The declarations that must come before the expressions that were rewritten.
    pub fn finish(self) -> TokenStream {
        let holds = self.holds;
        quote!(#(let #holds;)*)
    }

    fn scoped(&mut self, visit: impl FnOnce(&mut Self)) {
        let mark = self.names.bindings.mark();
        visit(self);
        self.names.bindings.leave(mark);
    }

    /// Visits code that may run many times, or later.
    fn repeated(&mut self, visit: impl FnOnce(&mut Self)) {
        let in_block = self.in_block.take();
        self.scoped(visit);
        self.in_block = in_block;
    }

    fn nested(&mut self, visit: impl FnOnce(&mut Self)) {
        let in_block = self.in_block;
        self.in_block = in_block.map(|_| true);
        self.scoped(visit);
        self.in_block = in_block;
    }

    /// A closure that is a method's argument borrows, and writes only where its caller may.
    fn closure(&mut self, closure: &mut syn::ExprClosure, is_argument: bool) {
        if let Some(mut failures) = Failures::of_declared(&closure.output) {
            failures.visit_expr_mut(&mut closure.body);
        }
        let outer = (
            self.may_write,
            std::mem::take(&mut self.returns_result),
            std::mem::take(&mut self.in_operand),
        );
        self.may_write |= !is_argument;
        let (mut names_mut, rows) = (false, self.names.rows.len());
        macro_arguments::each_name(quote!(#closure), &mut |name| {
            names_mut |= self.names.bindings.get(name) == Some(&Variable::Mutable)
        });
        self.repeated(|unwrapper| {
            let variable = if is_argument { Variable::Local } else { Variable::Owned };
            closure.inputs.iter().for_each(|parameter| unwrapper.names.bind(parameter, variable));
            unwrapper.statement(&mut closure.body);
        });
        (self.may_write, self.returns_result, self.in_operand) = outer;
        if closure.asyncness.is_some() {
            let (pins, body) = (self.names.pin_rows(rows), &closure.body);
            *closure.body = Expr::Verbatim(quote!({ #pins #body }));
        }
        if !is_argument && self.names.rows.len() > rows {
            self.names.last_stored_closure = self.names.rows.len();
        }
        if !is_argument && !names_mut {
            closure.capture.get_or_insert(Token![move](closure.inputs_begin.span));
        }
    }

    /// Visits a statement or a body, whose result nothing can go on to borrow from.
    pub fn statement(&mut self, expr: &mut Expr) {
        match expr {
            Expr::MethodCall(call) => *expr = self.method_call(call, true),
            _ => self.visit_expr_mut(expr),
        }
    }

    fn call(&mut self, call: &mut syn::ExprCall) {
        self.callee(&mut call.func);
        call.args.iter_mut().for_each(|argument| self.visit_expr_mut(argument));
    }
}

fn is_comparison(op: &BinOp) -> bool {
    matches!(
        op,
        BinOp::Eq(_) | BinOp::Ne(_) | BinOp::Lt(_) | BinOp::Le(_) | BinOp::Gt(_) | BinOp::Ge(_)
    )
}

/// Visits an expression whose value is wanted: a path in it is cloned.
impl VisitMut for Unwrapper<'_> {
    fn visit_expr_mut(&mut self, expr: &mut Expr) {
        match expr {
            Expr::Path(_) | Expr::Field(_) | Expr::Index(_) => self.value(expr),
            Expr::Assign(assign) => *expr = self.assign(assign),
            Expr::Binary(binary) if is_compound_assignment(&binary.op) => {
                *expr = self.modify(binary)
            }
            Expr::Binary(binary) if is_comparison(&binary.op) => {
                self.place(&mut binary.left);
                self.place(&mut binary.right);
            }
            Expr::Reference(reference) if reference.mutability.is_some() => {
                self.writable_place(&mut reference.expr)
            }
            Expr::Reference(reference) => self.place(&mut reference.expr),
            Expr::Call(call) => self.call(call),
            Expr::MethodCall(call) => *expr = self.method_call(call, false),
            Expr::Closure(closure) => self.closure(closure, false),
            Expr::Async(block) => {
                block.capture.get_or_insert(Token![move](block.async_token.span));
                let returns_result = std::mem::take(&mut self.returns_result);
                let rows = self.names.rows.len();
                self.repeated(|unwrapper| unwrapper.visit_block_mut(&mut block.block));
                let pins = syn::Item::Verbatim(self.names.pin_rows(rows));
                block.block.stmts.insert(0, Stmt::Item(pins));
                self.returns_result = returns_result;
            }
            Expr::Return(early) if early.expr.is_none() && self.returns_result => {
                let span = generated(early.return_token.span);
                let private = private(span);
                early.expr =
                    Some(Box::new(Expr::Verbatim(quote_spanned!(span=> #private::Ok(())))));
            }
            Expr::Let(condition) => {
                self.visit_expr_mut(&mut condition.expr);
                self.names.bind(&condition.pat, Variable::Local);
            }
            Expr::If(branch) => {
                self.scoped(|unwrapper| {
                    unwrapper.visit_expr_mut(&mut branch.cond);
                    unwrapper.visit_block_mut(&mut branch.then_branch);
                });
                branch
                    .else_branch
                    .iter_mut()
                    .for_each(|(_, otherwise)| self.visit_expr_mut(otherwise));
            }
            Expr::Match(choice) => {
                self.visit_expr_mut(&mut choice.expr);
                for arm in &mut choice.arms {
                    self.nested(|unwrapper| {
                        unwrapper.names.bind(&arm.pat, Variable::Local);
                        visit_mut::visit_arm_mut(unwrapper, arm);
                    });
                }
            }
            Expr::ForLoop(each) => {
                self.visit_expr_mut(&mut each.expr);
                self.repeated(|unwrapper| {
                    unwrapper.names.bind(&each.pat, Variable::Local);
                    unwrapper.visit_block_mut(&mut each.body);
                });
            }
            Expr::While(_) | Expr::Loop(_) => {
                self.repeated(|unwrapper| visit_mut::visit_expr_mut(unwrapper, expr))
            }
            Expr::Const(_) => {}
            _ => visit_mut::visit_expr_mut(self, expr),
        }
    }

    fn visit_block_mut(&mut self, block: &mut syn::Block) {
        self.nested(|unwrapper| {
            for statement in &mut block.stmts {
                match statement {
                    Stmt::Expr(expr, _) => unwrapper.statement(expr),
                    _ => unwrapper.visit_stmt_mut(statement),
                }
            }
        });
    }

    fn visit_local_mut(&mut self, local: &mut syn::Local) {
        if let Some(init) = &mut local.init {
            visit_mut::visit_local_init_mut(self, init);
        }
        self.names.bind(&local.pat, Variable::Owned);
    }

    fn visit_field_value_mut(&mut self, field: &mut syn::FieldValue) {
        self.visit_expr_mut(&mut field.expr);
        if bare_name(&field.expr).is_none() {
            field.colon_token.get_or_insert_default();
        }
    }

    fn visit_macro_mut(&mut self, call: &mut syn::Macro) {
        let Some(mut pieces) = macro_arguments::parse(call) else {
            return self.own_syntax(call);
        };
        let (borrows, writes_first) =
            (macro_arguments::borrows(call), macro_arguments::name(call).starts_with("write"));
        let named: Vec<_> = pieces
            .iter()
            .filter(|piece| matches!(piece, Piece::Other(_)))
            .map(|piece| quote!(#piece).to_string())
            .collect();
        for token in call.tokens.clone() {
            if let TokenTree::Literal(literal) = token {
                macro_arguments::each_captured(&literal, &mut |name| {
                    if (borrows || self.names.bindings.get(name).is_some())
                        && !named.contains(&format!("{name} ="))
                    {
                        self.names.resolve(name);
                    }
                });
            }
        }
        macro_arguments::pass_counts(call, &mut pieces, |name| {
            self.names.variable(name).map(|_| syn::parse_quote!(#name))
        });
        self.scoped(|unwrapper| {
            for (position, piece) in pieces.iter_mut().enumerate() {
                match piece {
                    Piece::Expr(target) if writes_first && position == 0 => {
                        unwrapper.writable_place(target)
                    }
                    Piece::Expr(expr) if borrows => unwrapper.place(expr),
                    Piece::Expr(expr) => unwrapper.visit_expr_mut(expr),
                    Piece::Pattern(pattern) => {
                        unwrapper.names.bind(pattern, Variable::Local);
                    }
                    Piece::Other(_) => {}
                }
            }
        });
        call.tokens = quote!(#(#pieces)*);
    }

    fn visit_item_mut(&mut self, _: &mut syn::Item) {}

    fn visit_type_mut(&mut self, _: &mut syn::Type) {}
}
