//! Lists the uses of a function's variables. A second walk finds the same, and may rewrite them.

use super::uses::{Closure, Fate, Role, Use, Uses, Variable};
use crate::rust::{
    bindings::{Bindings, bare_name, each_binding},
    callbacks::Callee,
    declarations::Declaration,
    macro_arguments::{self, Piece},
    macro_tokens,
    places::is_compound_assignment,
    std_methods,
};
use proc_macro2::{Ident, TokenStream};
use quote::{ToTokens, quote};
use std::{mem, ops::Range};
use syn::{
    BinOp, Expr, Member, Pat, Stmt, UnOp,
    visit_mut::{self, VisitMut},
};

/// What a walk does on its way out of each piece of code.
pub trait Rewrite {
    fn is_active(&self) -> bool {
        true
    }

    /// `name` is the variable, as an expression.
    fn name(&mut self, _: &Use, _name: &mut Expr) {}

    fn closure(&mut self, _number: usize, _inside: &[Use], _: &mut Expr) {}

    fn view(&mut self, _inside: &[Use], _: &mut Expr) {}

    /// What goes before the statement whose first use has this number, for the variables of its block.
    fn before(&mut self, _statement: usize, _variables: Range<usize>) -> Vec<Stmt> {
        Vec::new()
    }
}

impl Rewrite for () {
    fn is_active(&self) -> bool {
        false
    }
}

/// A setup, or the body of a function.
pub struct Body<'a> {
    pub signature: Option<&'a syn::Signature>,
    pub statements: &'a mut Vec<Stmt>,
}

pub fn walk(body: &mut Body, rewrite: &mut dyn Rewrite) -> Uses {
    let (uses, declared, numbers, closures, statements, fields, returns) = Default::default();
    let output = body.signature.map(|it| it.output.to_token_stream().to_string());
    let result = match output {
        Some(output) if output.contains("FnOnce") => Fate::Stored,
        Some(output) if !output.is_empty() => Fate::Repeated,
        _ => Fate::Local,
    };
    let mut walker = Walker {
        uses,
        rewrite,
        declared,
        numbers,
        closures,
        statements,
        fields,
        returns,
        loops: 0,
        result,
    };
    if let Some(signature) = body.signature {
        walker.declared = Bindings::of_function(signature, false);
        for parameter in &signature.inputs {
            match parameter {
                syn::FnArg::Typed(it) => walker.number(&it.pat, it.attrs.is_empty(), 0),
                syn::FnArg::Receiver(it) => {
                    walker.add(&Ident::new("self", it.self_token.span), false, 0);
                }
            }
        }
    }
    walker.statements(body.statements, 0, result);
    walker.end_returns(0);
    walker.uses.top_level = walker.numbers.since_mut(0).map(|number| *number).collect();
    walker.uses
}

struct Walker<'a> {
    uses: Uses,
    rewrite: &'a mut dyn Rewrite,
    declared: Bindings<Declaration>,
    numbers: Bindings<usize>,
    closures: Vec<usize>,
    /// For each open block, the number of the first use in its current statement.
    statements: Vec<usize>,
    /// The fields that follow the expression being visited, last first.
    fields: Vec<String>,
    /// The uses of each block that has ended with `return`.
    returns: Vec<Range<usize>>,
    loops: usize,
    /// What becomes of a closure that the function returns.
    result: Fate,
}

impl Walker<'_> {
    fn add(&mut self, name: &Ident, is_made_once: bool, blocks: usize) {
        let declaration = self.declared.get(name).copied().unwrap_or_default();
        let is_handle = declaration.known.is_some() || declaration.is_copy && !declaration.is_mut;
        let can_be_shared =
            is_made_once && !(is_handle || declaration.is_mut_ref || declaration.is_leaked);
        self.numbers.bind(name, self.uses.variables.len());
        let (name, closures) = (name.clone(), self.closures.len());
        let variable =
            Variable { name, declaration, can_be_shared, closure: None, blocks, closures };
        self.uses.variables.push(variable);
    }

    fn number(&mut self, pattern: &Pat, is_made_once: bool, blocks: usize) {
        each_binding(pattern, |it| {
            self.add(&it.ident, is_made_once && it.by_ref.is_none(), blocks)
        });
    }

    fn bind(&mut self, pattern: &Pat) {
        self.declared.bind_pattern(pattern);
        self.number(pattern, false, 0);
    }

    fn scoped(&mut self, visit: impl FnOnce(&mut Self)) {
        let marks = (self.declared.mark(), self.numbers.mark());
        visit(self);
        self.declared.leave(marks.0);
        self.numbers.leave(marks.1);
    }

    fn count(&self) -> usize {
        self.uses.all.len()
    }

    fn record(&mut self, name: &Ident, role: Role, fate: Fate) -> Option<usize> {
        let mut fields = mem::take(&mut self.fields);
        fields.reverse();
        let variable = *self.numbers.get(name)?;
        let Variable { blocks, closures, .. } = self.uses.variables[variable];
        let (closures, statement) = (self.closures[closures..].to_vec(), self.statements[blocks]);
        let is_in_loop = self.loops > 0;
        self.uses.all.push(Use { variable, role, fields, closures, statement, is_in_loop, fate });
        Some(self.count() - 1)
    }

    fn end_returns(&mut self, since: usize) {
        let end = self.count();
        let blocks = self.returns.drain(since..);
        self.uses.alternatives.extend(blocks.map(|block| (block.clone(), block.end..end)));
    }

    /// `first` is the number of the block's first variable, and `fate` is that of its result.
    fn statements(&mut self, statements: &mut Vec<Stmt>, first: usize, fate: Fate) {
        let (start, depth) = (self.count(), self.statements.len());
        self.statements.push(start);
        let written = mem::take(statements);
        let last = written.len().saturating_sub(1);
        for (position, mut statement) in written.into_iter().enumerate() {
            let (uses, variables) = (self.count(), self.uses.variables.len());
            self.statements[depth] = uses;
            match &mut statement {
                Stmt::Expr(result, None) if position == last => {
                    self.expr(result, Role::Moved, fate)
                }
                Stmt::Macro(call)
                    if position == last && call.semi_token.is_none() && is_view(&call.mac) =>
                {
                    let mut view = Expr::Macro(syn::ExprMacro {
                        attrs: call.attrs.clone(),
                        mac: call.mac.clone(),
                    });
                    self.expr(&mut view, Role::Moved, fate);
                    if !matches!(view, Expr::Macro(_)) {
                        statement = Stmt::Expr(view, None);
                    }
                }
                _ => self.visit_stmt_mut(&mut statement),
            }
            if self.count() > uses {
                statements.extend(self.rewrite.before(uses, first..variables));
            }
            statements.push(statement);
        }
        self.statements.pop();
        if let Some(Stmt::Expr(Expr::Return(_), _)) = statements.last() {
            self.returns.push(start..self.count());
        }
    }

    fn block(&mut self, block: &mut syn::Block, fate: Fate) {
        self.scoped(|walker| {
            walker.statements(&mut block.stmts, walker.uses.variables.len(), fate)
        });
    }

    /// Visits code that is an alternative to that since `start`.
    fn alternative(&mut self, start: usize, visit: impl FnOnce(&mut Self)) {
        let middle = self.count();
        self.scoped(visit);
        if start < middle {
            self.uses.alternatives.push((start..middle, middle..self.count()));
        }
    }

    fn closure(&mut self, expr: &mut Expr, may_move: bool, fate: Fate) {
        let (number, start, returns) = (self.uses.closures.len(), self.count(), self.returns.len());
        let says_move = matches!(expr, Expr::Closure(it) if it.capture.is_some())
            || matches!(expr, Expr::Async(it) if it.capture.is_some());
        let fate =
            if matches!(expr, Expr::Async(_)) && fate > Fate::Stored { Fate::Stored } else { fate };
        self.uses.closures.push(Closure { fate, says_move, may_move, variable: None });
        self.closures.push(number);
        self.scoped(|walker| match expr {
            Expr::Closure(closure) => {
                closure.inputs.iter().for_each(|parameter| walker.bind(parameter));
                walker.visit_expr_mut(&mut closure.body);
            }
            Expr::Async(block) => walker.block(&mut block.block, Fate::Local),
            _ => {}
        });
        self.closures.pop();
        self.end_returns(returns);
        self.rewrite.closure(number, &self.uses.all[start..], expr);
    }

    fn expr(&mut self, expr: &mut Expr, role: Role, fate: Fate) {
        let part = if matches!(role, Role::Write | Role::MayWrite) { role } else { Role::Read };
        match expr {
            Expr::Path(_) => {
                let name = bare_name(expr).cloned();
                if let Some(found) = name.and_then(|name| self.record(&name, role, fate)) {
                    self.rewrite.name(&self.uses.all[found], expr);
                }
                self.fields.clear();
            }
            Expr::Field(field) => match &field.member {
                Member::Named(name) if name == "value" => {
                    self.fields.clear();
                    self.expr(&mut field.base, part, Fate::Local);
                }
                member => {
                    self.fields.push(member.to_token_stream().to_string());
                    self.expr(&mut field.base, role, Fate::Local);
                }
            },
            Expr::Paren(syn::ExprParen { expr, .. }) | Expr::Group(syn::ExprGroup { expr, .. }) => {
                self.expr(expr, role, fate);
            }
            _ => {
                self.fields.clear();
                self.operation(expr, part, fate);
            }
        }
    }

    /// Visits what is no variable and no field. `part` is the role of what it is a part of.
    fn operation(&mut self, expr: &mut Expr, part: Role, fate: Fate) {
        let mut operand = |expr: &mut Expr, role| self.expr(expr, role, Fate::Local);
        match expr {
            Expr::Index(index) => {
                operand(&mut index.expr, part);
                operand(&mut index.index, Role::Consumed);
            }
            Expr::Unary(syn::ExprUnary { op: UnOp::Deref(_), expr, .. }) => {
                operand(expr, if part == Role::Write { part } else { Role::Place });
            }
            Expr::Unary(syn::ExprUnary { expr, .. }) | Expr::Cast(syn::ExprCast { expr, .. }) => {
                operand(expr, Role::Read);
            }
            Expr::Reference(borrow) => {
                let role = if borrow.mutability.is_some() { Role::Write } else { Role::Place };
                operand(&mut borrow.expr, role);
            }
            Expr::Assign(assign) => {
                operand(&mut assign.right, Role::Moved);
                match &mut *assign.left {
                    Expr::Tuple(all) => {
                        all.elems.iter_mut().for_each(|it| operand(it, Role::Write))
                    }
                    place => operand(place, Role::Write),
                }
            }
            Expr::Binary(binary) => {
                let (left, right) = match binary.op {
                    op if is_compound_assignment(&op) => (Role::Write, Role::Read),
                    BinOp::Add(_) => (Role::Consumed, Role::Read),
                    _ => (Role::Place, Role::Place),
                };
                operand(&mut binary.left, left);
                operand(&mut binary.right, right);
            }
            Expr::Closure(_) | Expr::Async(_) => self.closure(expr, true, fate),
            Expr::Call(call) => self.call(call, fate),
            Expr::MethodCall(call) => self.method_call(call, fate),
            Expr::Macro(call) if is_view(&call.mac) => self.view(expr),
            Expr::Tuple(all) => {
                all.elems.iter_mut().for_each(|it| self.expr(it, Role::Moved, fate))
            }
            Expr::Struct(literal) => {
                for field in &mut literal.fields {
                    self.expr(&mut field.expr, Role::Moved, fate);
                    if bare_name(&field.expr).is_none() {
                        field.colon_token.get_or_insert_default();
                    }
                }
                literal.rest.iter_mut().for_each(|rest| self.expr(rest, Role::Moved, Fate::Local));
            }
            Expr::Return(syn::ExprReturn { expr: Some(result), .. })
                if self.closures.is_empty() =>
            {
                self.expr(result, Role::Moved, self.result);
            }
            _ => self.control(expr, fate),
        }
    }

    fn control(&mut self, expr: &mut Expr, fate: Fate) {
        match expr {
            Expr::Const(_) => {}
            Expr::Block(block) => self.block(&mut block.block, fate),
            Expr::Let(condition) => {
                self.expr(&mut condition.expr, Role::Consumed, Fate::Local);
                self.bind(&condition.pat);
            }
            Expr::If(branch) => {
                let mut start = 0;
                self.scoped(|walker| {
                    walker.expr(&mut branch.cond, Role::Read, Fate::Local);
                    start = walker.count();
                    walker.block(&mut branch.then_branch, fate);
                });
                if let Some((_, otherwise)) = &mut branch.else_branch {
                    self.alternative(start, |walker| walker.expr(otherwise, Role::Moved, fate));
                }
            }
            Expr::Match(choice) => {
                self.expr(&mut choice.expr, Role::Consumed, Fate::Local);
                let start = self.count();
                for arm in &mut choice.arms {
                    self.alternative(start, |walker| {
                        walker.bind(&arm.pat);
                        walker.visit_pat_mut(&mut arm.pat);
                        walker.expr(&mut arm.body, Role::Moved, fate);
                    });
                }
            }
            Expr::ForLoop(each) => {
                self.expr(&mut each.expr, Role::Consumed, Fate::Local);
                self.repeatedly(|walker| {
                    walker.bind(&each.pat);
                    walker.block(&mut each.body, Fate::Local);
                });
            }
            Expr::While(_) | Expr::Loop(_) => {
                self.repeatedly(|walker| visit_mut::visit_expr_mut(walker, expr));
            }
            _ => visit_mut::visit_expr_mut(self, expr),
        }
    }

    fn repeatedly(&mut self, visit: impl FnOnce(&mut Self)) {
        self.loops += 1;
        self.scoped(visit);
        self.loops -= 1;
    }

    fn call(&mut self, call: &mut syn::ExprCall, fate: Fate) {
        let path = match &*call.func {
            Expr::Path(callee) => {
                callee.path.segments.iter().map(|it| it.ident.to_string()).collect()
            }
            _ => Vec::new(),
        };
        let is_variable = bare_name(&call.func).is_some_and(|it| self.numbers.get(it).is_some());
        let fate = match Callee::of(&call.func) {
            _ if is_variable => Fate::Local,
            Some(callee) if callee.calls_once() => Fate::Stored,
            Some(_) => Fate::Repeated,
            None if path.iter().any(|name| name == "Callback") => Fate::Repeated,
            None if path.last().is_some_and(|it| it.starts_with("use_") || it == "provide") => {
                Fate::Stored
            }
            // A constructor's result holds its arguments, and so does a call that a macro wrote.
            None if path.iter().any(|name| name.starts_with(char::is_uppercase)) => fate,
            None if matches!(*call.func, Expr::Verbatim(_)) => fate,
            None => Fate::Local,
        };
        self.expr(&mut call.func, Role::Read, Fate::Local);
        call.args.iter_mut().for_each(|argument| self.expr(argument, Role::Moved, fate));
    }

    fn method_call(&mut self, call: &mut syn::ExprMethodCall, fate: Fate) {
        let role = match &call.method {
            method if std_methods::consumes(method) => Role::Consumed,
            method if std_methods::reads(method) => Role::Read,
            method if std_methods::writes(method) => Role::Write,
            _ => Role::MayWrite,
        };
        let is_generated =
            matches!(&*call.receiver, Expr::Call(it) if matches!(*it.func, Expr::Verbatim(_)));
        self.expr(&mut call.receiver, role, if is_generated { fate } else { Fate::Local });
        let stores = std_methods::stores_handler(&call.method);
        let fate = if stores { Fate::Repeated } else { Fate::Local };
        for argument in &mut call.args {
            match argument {
                Expr::Closure(_) | Expr::Async(_) => self.closure(argument, stores, fate),
                _ => self.expr(argument, Role::Moved, fate),
            }
        }
    }

    /// A view takes what it names, as a `move` closure does.
    fn view(&mut self, view: &mut Expr) {
        let start = self.count();
        self.closures.push(self.uses.closures.len());
        let closure =
            Closure { fate: Fate::Stored, says_move: true, may_move: true, variable: None };
        self.uses.closures.push(closure);
        if let Expr::Macro(call) = view {
            self.names_in(macro_tokens::view_expressions(call.mac.tokens.clone()));
        }
        self.closures.pop();
        self.rewrite.view(&self.uses.all[start..], view);
    }

    fn names_in(&mut self, tokens: TokenStream) {
        macro_arguments::each_name(tokens, &mut |it| _ = self.record(it, Role::Read, Fate::Local));
    }

    fn piece(&mut self, piece: &mut Piece, role: Role) {
        match piece {
            Piece::Expr(text @ Expr::Lit(_)) => self.names_in(text.to_token_stream()),
            Piece::Expr(expr) => self.expr(expr, role, Fate::Local),
            Piece::Pattern(pattern) => self.bind(pattern),
            Piece::Other(_) => {}
        }
    }
}

fn is_view(call: &syn::Macro) -> bool {
    macro_arguments::name(call) == "view"
}

impl VisitMut for Walker<'_> {
    fn visit_expr_mut(&mut self, expr: &mut Expr) {
        self.expr(expr, Role::Moved, Fate::Local);
    }

    fn visit_block_mut(&mut self, block: &mut syn::Block) {
        self.block(block, Fate::Local);
    }

    fn visit_local_mut(&mut self, local: &mut syn::Local) {
        let (known, closure) = (self.declared.of_value(local), self.uses.closures.len());
        let mut is_closure = false;
        if let Some(init) = &mut local.init {
            is_closure = matches!(*init.expr, Expr::Closure(_));
            let is_whole = matches!(local.pat, Pat::Ident(_) | Pat::Type(_));
            self.expr(
                &mut init.expr,
                if is_whole { Role::Moved } else { Role::Consumed },
                Fate::Local,
            );
            init.diverge.iter_mut().for_each(|(_, otherwise)| self.visit_expr_mut(otherwise));
        }
        self.declared.declare_local(local, known);
        let is_made_once = self.closures.is_empty()
            && self.loops == 0
            && local.init.is_some()
            && !local.attrs.iter().any(|attribute| attribute.path().is_ident("cfg"));
        let variable = self.uses.variables.len();
        self.number(&local.pat, is_made_once, self.statements.len() - 1);
        if is_closure && let Some(bound) = self.uses.variables.get_mut(variable) {
            (bound.closure, self.uses.closures[closure].variable) = (Some(closure), Some(variable));
        }
    }

    fn visit_stmt_macro_mut(&mut self, statement: &mut syn::StmtMacro) {
        let mut declared = macro_arguments::declared_names(&statement.mac);
        self.visit_macro_mut(&mut statement.mac);
        declared.retain(|name| self.declared.get(name).is_none());
        self.declared.declare_by_macro(&declared);
        declared.iter().for_each(|name| self.add(name, false, 0));
    }

    fn visit_macro_mut(&mut self, call: &mut syn::Macro) {
        let (start, written) = (self.count(), call.tokens.clone());
        let Some(mut pieces) = macro_arguments::parse(call) else {
            return macro_tokens::each_piece(call, &mut |piece| match piece {
                Piece::Other(tokens) => self.names_in(tokens.clone()),
                _ => self.piece(piece, Role::Consumed),
            });
        };
        let role = if macro_arguments::borrows(call) { Role::Place } else { Role::Consumed };
        let writes_first = macro_arguments::name(call).starts_with("write");
        let parsed = self.rewrite.is_active().then(|| quote!(#(#pieces)*).to_string());
        self.scoped(|walker| {
            for (position, piece) in pieces.iter_mut().enumerate() {
                walker.piece(piece, if writes_first && position == 0 { Role::Write } else { role });
            }
        });
        if self.count() > start && parsed.is_some_and(|it| it != quote!(#(#pieces)*).to_string()) {
            call.tokens = quote!(#(#pieces)*);
            macro_arguments::keep_assertion_message(call, written);
        }
    }

    fn visit_item_mut(&mut self, item: &mut syn::Item) {
        if let syn::Item::Macro(definition) = item {
            macro_arguments::each_name(definition.mac.tokens.clone(), &mut |name| {
                self.uses.defines_macro |= self.numbers.get(name).is_some();
            });
        }
    }

    fn visit_type_mut(&mut self, _: &mut syn::Type) {}
}
