//! The rules for a template's expressions, in which `.value` is implied.

use super::scopes::ScopedCheck;
use crate::{
    diagnostics::Diagnostics,
    rust::{
        bindings::{Bindings, bare_name, each_binding, is_variable},
        known_refs::{KnownRef, RefKind, changes_std},
        macro_arguments::each_name,
        places::{is_compound_assignment, is_path, path_root, root},
        setup_only,
        sharing::{TemplateRole, TemplateUse},
        std_methods,
    },
};
use proc_macro2::Ident;
use quote::ToTokens;
use syn::{
    Expr, Member, Pat,
    visit_mut::{self, VisitMut},
};

/// Where a name in a template comes from.
#[derive(Clone, Copy)]
pub enum Origin {
    /// A prop or a binding of setup, which may be known to be a ref.
    Setup(Option<KnownRef>),
    /// A variable of `v-for` or `v-if`, or a slot argument.
    Row,
    /// A variable of the expression itself.
    Own { is_mut: bool },
}

pub struct ExpressionCheck<'a> {
    pub diagnostics: &'a mut Diagnostics,
    pub names: Bindings<Origin>,
    /// In `view!`, every unknown name is a captured variable.
    captures: bool,
    /// In a handler or a callback.
    may_write: bool,
    pub uses: Vec<TemplateUse>,
}

impl<'a> ExpressionCheck<'a> {
    /// `setup` has the names that a component's setup gives. A `view!` has none.
    pub fn new(setup: Option<Bindings<Origin>>, diagnostics: &'a mut Diagnostics) -> Self {
        let captures = setup.is_none();
        Self {
            diagnostics,
            names: setup.unwrap_or_default(),
            captures,
            may_write: false,
            uses: Vec::new(),
        }
    }

    /// Notes the use, if `place` starts at a binding of setup.
    pub fn note_place(&mut self, place: &Expr, role: TemplateRole) {
        bare_name(root(place)).into_iter().for_each(|name| self.note(name, role));
    }

    pub fn note(&mut self, name: &Ident, role: TemplateRole) {
        if let Some(Origin::Setup(None)) = self.names.get(name) {
            self.uses.push(TemplateUse { name: name.clone(), role });
        }
    }

    fn note_read(&mut self, name: &Ident) {
        self.note(name, if self.may_write { TemplateRole::Named } else { TemplateRole::Shown });
    }

    fn note_uses(&mut self, expr: &Expr) {
        match expr {
            Expr::Path(_) => bare_name(expr).into_iter().for_each(|name| self.note_read(name)),
            _ if !self.may_write => {}
            Expr::Assign(assign) => self.note_place(&assign.left, TemplateRole::Write),
            Expr::Binary(binary) if is_compound_assignment(&binary.op) => {
                self.note_place(&binary.left, TemplateRole::Write);
            }
            Expr::Reference(borrow) if borrow.mutability.is_some() => {
                self.note_place(&borrow.expr, TemplateRole::Write);
            }
            Expr::MethodCall(call) if !std_methods::reads(&call.method) => {
                let is_sure = std_methods::writes(&call.method);
                let role = if is_sure { TemplateRole::Write } else { TemplateRole::MayWrite };
                self.note_place(&call.receiver, role);
            }
            _ => {}
        }
    }

    /// Visits code that may write.
    pub fn writing(&mut self, visit: impl FnOnce(&mut Self)) {
        let outer = std::mem::replace(&mut self.may_write, true);
        self.scoped(visit);
        self.may_write = outer;
    }

    /// Checks what a `v-model` writes to.
    pub fn model_place(&mut self, place: &mut Expr) {
        self.note_place(place, TemplateRole::Write);
        self.note_place(place, TemplateRole::Shown);
        let error = match is_path(place) || matches!(place, Expr::Verbatim(_)) {
            true => self.read_only(place, |_| true),
            false => Some(syn::Error::new_spanned(
                &place,
                "`v-model` writes to its value, so that must be a name or a path, as in `form.name`",
            )),
        };
        match error {
            Some(error) => *place = self.diagnostics.fail(error),
            None => self.writing(|check| check.visit_expr_mut(place)),
        }
    }

    fn origin(&self, expr: &Expr) -> Option<Origin> {
        self.names.get(bare_name(expr)?).copied()
    }

    fn known(&self, expr: &Expr) -> Option<KnownRef> {
        if let Origin::Setup(known) = self.origin(expr)? { known } else { None }
    }

    /// The error for a write to `place`, if that is a read-only ref of which `is_wrong` holds.
    fn read_only(&self, place: &Expr, is_wrong: fn(&KnownRef) -> bool) -> Option<syn::Error> {
        self.known(place).filter(is_wrong)?.refuse_write(bare_name(place)?)
    }

    fn assignment(
        &self,
        place: &Expr,
        operator: impl ToTokens,
        is_wrong: fn(&KnownRef) -> bool,
    ) -> Option<syn::Error> {
        let is_plain = matches!(self.origin(path_root(place)), Some(Origin::Own { is_mut: true }));
        if is_plain || matches!(place, Expr::Infer(_)) {
            return None;
        } else if self.may_write {
            return self.read_only(place, is_wrong);
        }
        let operator = operator.into_token_stream();
        let cure =
            if operator.to_string() == "=" { "to compare, write `==`" } else { "move it to one" };
        let message = format!("`{operator}` writes, which only a handler may do; {cure}");
        Some(syn::Error::new_spanned(operator, message))
    }

    /// The mistake that makes all of `expr` wrong.
    fn mistake(&self, expr: &Expr) -> Option<syn::Error> {
        match expr {
            // A prop that is a reactive struct is assigned its plain form.
            Expr::Assign(assign) => self.assignment(&assign.left, assign.eq_token, |known| {
                known.holds_std || known.kind == RefKind::Computed
            }),
            Expr::Binary(binary) if is_compound_assignment(&binary.op) => {
                self.assignment(&binary.left, binary.op, |_| true)
            }
            Expr::MethodCall(call) if self.may_write && changes_std(&call.method) => {
                self.read_only(&call.receiver, |known| known.holds_std)
            }
            Expr::Field(syn::ExprField { base, member: Member::Named(field), .. })
                if field == "value" && self.known(base)?.holds_std =>
            {
                let name = bare_name(base)?;
                let message = format!("`.value` is implied in a template; write `{name}` alone");
                Some(syn::Error::new(field.span(), message))
            }
            _ => None,
        }
    }
}

impl ScopedCheck for ExpressionCheck<'_> {
    type Variable = Origin;

    fn bindings(&mut self) -> &mut Bindings<Origin> {
        &mut self.names
    }

    fn diagnostics(&mut self) -> &mut Diagnostics {
        self.diagnostics
    }

    fn bind(&mut self, pattern: &Pat) {
        each_binding(pattern, |binding| {
            self.names.bind(&binding.ident, Origin::Own { is_mut: binding.mutability.is_some() })
        });
    }

    /// It starts outside the expression.
    fn is_in_ref(&self, place: &Expr) -> bool {
        bare_name(path_root(place)).is_some_and(|name| match self.names.get(name) {
            Some(origin) => !matches!(origin, Origin::Own { .. }),
            None => self.captures && is_variable(name),
        })
    }
}

impl VisitMut for ExpressionCheck<'_> {
    fn visit_expr_mut(&mut self, expr: &mut Expr) {
        self.held_write(expr);
        self.note_uses(expr);
        if let Some(error) = self.mistake(expr) {
            *expr = self.diagnostics.fail(error);
        }
        match expr {
            Expr::Closure(_) => self.writing(|check| check.parts(expr)),
            Expr::Call(call) => {
                let called = setup_only::called(&call.func);
                if let Some(name) = called.filter(|name| self.names.get(name).is_none()) {
                    let place = if self.may_write { "a handler" } else { "a template" };
                    self.diagnostics.push(setup_only::error(name, place));
                }
                self.parts(expr);
            }
            Expr::MethodCall(call) => {
                self.visit_expr_mut(&mut call.receiver);
                for argument in &mut call.args {
                    match argument {
                        // It runs at once, so it writes only where its caller may.
                        Expr::Closure(_) => self.parts(argument),
                        _ => self.visit_expr_mut(argument),
                    }
                }
            }
            _ => self.parts(expr),
        }
    }

    fn visit_block_mut(&mut self, block: &mut syn::Block) {
        self.scoped(|check| check.statements(&mut block.stmts));
    }

    fn visit_local_mut(&mut self, local: &mut syn::Local) {
        if let Some(init) = &mut local.init {
            visit_mut::visit_local_init_mut(self, init);
        }
        self.bind(&local.pat);
    }

    fn visit_macro_mut(&mut self, call: &mut syn::Macro) {
        each_name(call.tokens.clone(), &mut |name| self.note_read(name));
        self.macro_arguments(call);
    }

    fn visit_item_mut(&mut self, _: &mut syn::Item) {}

    fn visit_type_mut(&mut self, _: &mut syn::Type) {}
}
