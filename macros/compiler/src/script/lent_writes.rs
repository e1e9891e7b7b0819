//! Gives a name to a write that a pattern borrows from, and ends it after its variables' last use.

use super::{
    ScriptRewriter,
    value_access::{Usage, raw_value},
};
use crate::hygiene::generated;
use motet_syntax::rust::{
    bindings::bare_name,
    lent_writes::{lender, needed_by, only_let},
    places::{outer_mut, root},
};
use proc_macro2::{Ident, TokenStream};
use quote::{format_ident, quote_spanned};
use syn::{Expr, Pat, Stmt, parse_quote_spanned, visit_mut::VisitMut};

/// A write that has been taken out of its place.
struct Write {
    name: Ident,
    access: TokenStream,
    /// As the user wrote it.
    place: Expr,
}

impl Write {
    fn end(&self) -> Stmt {
        let name = &self.name;
        parse_quote_spanned!(name.span()=> let _ = (#name,);)
    }

    fn end_in(&self, statements: &mut Vec<Stmt>, pattern: &Pat) {
        let needed = needed_by(statements, pattern, &self.place);
        if needed < statements.len() {
            statements.insert(needed, self.end());
        }
    }

    fn end_before(&self, body: &mut Expr) {
        into_statements(body).insert(0, self.end());
    }
}

fn into_statements(body: &mut Expr) -> &mut Vec<Stmt> {
    if !matches!(body, Expr::Block(syn::ExprBlock { label: None, .. })) {
        let stmts = vec![Stmt::Expr(std::mem::replace(body, Expr::PLACEHOLDER), None)];
        let block = syn::Block { brace_token: Default::default(), stmts };
        *body = Expr::Block(syn::ExprBlock { attrs: Vec::new(), label: None, block });
    }
    let Expr::Block(body) = body else { unreachable!("it has just been made one") };
    &mut body.block.stmts
}

impl ScriptRewriter {
    /// Visits with `visit` an expression that its temporaries end with, such as a statement.
    pub(super) fn self_contained(
        &mut self,
        expr: &mut Expr,
        visit: impl FnOnce(&mut Self, &mut Expr),
    ) {
        let write = self.lend_to_branches(expr);
        visit(self, expr);
        if let Some(Write { name, access, .. }) = write {
            let whole = quote_spanned!(name.span()=> match (#access,) { (mut #name,) => #expr });
            *expr = Expr::Verbatim(whole);
        }
    }

    pub(super) fn else_if(&mut self, branch: &mut Expr) {
        self.self_contained(branch, Self::visit_expr_mut);
        if matches!(branch, Expr::Verbatim(_)) {
            into_statements(branch);
        }
    }

    fn lend_to_branches(&mut self, expr: &mut Expr) -> Option<Write> {
        match expr {
            Expr::Match(choice) if choice.attrs.is_empty() => {
                let write = self.take_write(&mut choice.expr)?;
                for arm in &mut choice.arms {
                    write.end_in(into_statements(&mut arm.body), &arm.pat);
                }
                Some(write)
            }
            Expr::If(branch) if branch.attrs.is_empty() => {
                let test = only_let(&mut branch.cond)?;
                let write = self.take_write(&mut test.expr)?;
                write.end_in(&mut branch.then_branch.stmts, &test.pat);
                branch.else_branch.iter_mut().for_each(|(_, other)| write.end_before(other));
                Some(write)
            }
            _ => None,
        }
    }

    /// If the statement at `position` is a `let` that borrows from a write, gives the declaration
    /// that must come before it.
    pub(super) fn lend_to_let(
        &mut self,
        statements: &mut Vec<Stmt>,
        position: usize,
    ) -> Option<Stmt> {
        let Stmt::Local(local) = &mut statements[position] else { return None };
        let init = local.init.as_mut().filter(|_| local.attrs.is_empty())?;
        let write = self.take_write(&mut init.expr)?;
        init.diverge.iter_mut().for_each(|(_, otherwise)| write.end_before(otherwise));
        let (pattern, mut later) = (local.pat.clone(), statements.split_off(position + 1));
        write.end_in(&mut later, &pattern);
        statements.append(&mut later);
        let Write { name, access, .. } = write;
        let declaration = quote_spanned!(name.span()=> let mut #name = #access;);
        Some(Stmt::Item(syn::Item::Verbatim(declaration)))
    }

    fn take_write(&mut self, head: &mut Expr) -> Option<Write> {
        let (mut lent, method) = lender(head)?;
        let at = self.bindings.through_value(lent)?;
        // A plain struct with a `value` field is left to the borrow checker.
        let variable = self.bindings.get(bare_name(root(lent))?)?;
        if variable.is_mut || variable.is_mut_ref {
            return None;
        }
        let place = lent.clone();
        while !matches!(lent, Expr::Field(field) if self.bindings.value_token(field).is_some()) {
            lent = outer_mut(lent)?;
        }
        let Expr::Field(field) = lent else { return None };
        if self.bindings.through_value(&field.base).is_some() {
            return None;
        }
        let usage = method.as_ref().map_or(Usage::Write, |method| Usage::Call(Some(method)));
        let access = self.access(&mut field.base, usage, at, None);
        self.named_writes += 1;
        let name = format_ident!("write{}", self.named_writes, span = generated(at));
        *field.base = Expr::Verbatim(quote_spanned!(name.span()=> #name));
        field.member = syn::Member::Named(raw_value(at));
        Some(Write { name, access, place })
    }
}
