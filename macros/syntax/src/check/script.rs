//! The rules for the code of a setup, a composable or a store.

use super::scopes::ScopedCheck;
use crate::{
    diagnostics::Diagnostics,
    editor,
    rust::{
        bindings::{Bindings, bare_name},
        declarations::{Declaration, is_for_struct},
        known_refs::{self, KnownRef, RefKind},
        macro_arguments,
        places::{assigned_places, is_compound_assignment, root},
        setup_only, std_methods,
    },
};
use proc_macro2::Ident;
use std::mem;
use syn::{
    Expr, Item, Pat, Stmt,
    visit_mut::{self, VisitMut},
};

/// What the check of a component's template needs to know of its setup.
pub struct Setup {
    /// The inputs and the top-level bindings.
    pub bindings: Bindings<Declaration>,
    /// Each closure that makes a setup-only call, with that call. It can be no handler.
    pub setup_only_closures: Vec<(Ident, Ident)>,
}

/// Checks a component's setup, which starts with its props and models as `inputs`.
pub fn setup<'a>(
    statements: &mut [Stmt],
    inputs: impl Iterator<Item = (&'a Ident, KnownRef)>,
    diagnostics: &mut Diagnostics,
) -> Setup {
    let mut check = ScriptCheck::new(diagnostics);
    for (name, known) in inputs {
        check.bindings.bind(name, Declaration { known: Some(known), ..Declaration::default() });
    }
    check.statements(statements);
    Setup { bindings: check.bindings, setup_only_closures: check.setup_only_closures }
}

/// Checks a function, or each function of an `impl` block.
pub fn item(item: &mut Item, diagnostics: &mut Diagnostics) {
    ScriptCheck::new(diagnostics).visit_item_mut(item);
}

struct ScriptCheck<'a> {
    diagnostics: &'a mut Diagnostics,
    bindings: Bindings<Declaration>,
    /// What the code being visited is, if it runs after setup.
    deferred: Option<&'static str>,
    last_setup_only_call: Option<Ident>,
    setup_only_closures: Vec<(Ident, Ident)>,
}

impl<'a> ScriptCheck<'a> {
    fn new(diagnostics: &'a mut Diagnostics) -> Self {
        Self {
            diagnostics,
            bindings: Bindings::default(),
            deferred: None,
            last_setup_only_call: None,
            setup_only_closures: Vec::new(),
        }
    }

    fn function(
        &mut self,
        signature: &syn::Signature,
        body: &mut syn::Block,
        self_is_struct: bool,
    ) {
        if signature.constness.is_none() {
            let parameters = Bindings::of_function(signature, self_is_struct);
            let outer = (mem::replace(&mut self.bindings, parameters), self.deferred.take());
            self.statements(&mut body.stmts);
            (self.bindings, self.deferred) = outer;
        }
    }

    fn known(&self, name: &Ident) -> Option<KnownRef> {
        self.bindings.get(name)?.known
    }

    fn add_missing_values(&mut self, expr: &mut Expr) {
        for operand in known_refs::lacking_value(expr, |name| self.known(name)) {
            let Some(name) = bare_name(operand).cloned() else { continue };
            let message =
                format!("`{name}` is a ref, so its value is `{name}.value`; write that here");
            self.diagnostics.error(name.span(), message);
            *operand = syn::parse_quote_spanned!(name.span()=> #name.value);
        }
    }

    /// A clone of a ref is the same ref, which is seldom what was meant.
    fn cloned_handle(&mut self, call: &syn::ExprMethodCall) {
        let is_ref = |name: &&Ident| self.known(name).is_some_and(|it| it.kind != RefKind::Typed);
        if let Some(name) = bare_name(&call.receiver).filter(is_ref)
            && call.method == "clone"
        {
            let message = format!(
                "`{name}` is a ref, so this is the same ref and no copy of its value; write \
                 `{name}.value.clone()`, or `{name}` alone, as a ref is `Copy`"
            );
            self.diagnostics.warn(call.method.span(), message);
        }
    }

    fn read_only_write(&self, expr: &mut Expr) -> Option<syn::Error> {
        let (places, is_whole) = match expr {
            Expr::Assign(assign) => (assigned_places(&mut assign.left), true),
            Expr::Binary(binary) if is_compound_assignment(&binary.op) => {
                (vec![&mut *binary.left], true)
            }
            Expr::MethodCall(call) if known_refs::changes_std(&call.method) => {
                (vec![&mut *call.receiver], false)
            }
            _ => return None,
        };
        places.into_iter().find_map(|place| {
            let Expr::Field(field) = place else { return None };
            let name = self.bindings.value_token(field).and(bare_name(&field.base))?;
            self.known(name).filter(|known| is_whole || known.holds_std)?.refuse_write(name)
        })
    }

    fn setup_only_call(&mut self, callee: &Expr) {
        let called = setup_only::called(callee).filter(|name| self.bindings.get(name).is_none());
        match (called, self.deferred) {
            (Some(name), Some(place)) => self.diagnostics.push(setup_only::error(name, place)),
            (Some(name), None) => self.last_setup_only_call = Some(name.clone()),
            (None, _) => {}
        }
    }

    /// `deferred` is what a closure among the arguments is, if it runs after setup.
    fn arguments<'e>(
        &mut self,
        arguments: impl IntoIterator<Item = &'e mut Expr>,
        deferred: Option<&'static str>,
    ) {
        let outer = self.deferred;
        for argument in arguments {
            let is_code = matches!(argument, Expr::Closure(_) | Expr::Async(_));
            self.deferred = deferred.filter(|_| is_code).or(outer);
            self.visit_expr_mut(argument);
        }
        self.deferred = outer;
    }
}

impl ScopedCheck for ScriptCheck<'_> {
    type Variable = Declaration;

    fn bindings(&mut self) -> &mut Bindings<Declaration> {
        &mut self.bindings
    }

    fn diagnostics(&mut self) -> &mut Diagnostics {
        self.diagnostics
    }

    fn bind(&mut self, pattern: &Pat) {
        self.bindings.bind_pattern(pattern);
    }

    /// It is behind a `.value` that is not a plain struct's, as that would need a `mut`.
    fn is_in_ref(&self, place: &Expr) -> bool {
        let variable = bare_name(root(place)).and_then(|name| self.bindings.get(name));
        self.bindings.through_value(place).is_some()
            && variable.is_some_and(|variable| !variable.is_mut)
    }
}

impl VisitMut for ScriptCheck<'_> {
    fn visit_item_mut(&mut self, item: &mut Item) {
        match item {
            Item::Fn(function) => self.function(&function.sig, &mut function.block, false),
            Item::Impl(block) => {
                let is_struct = is_for_struct(block);
                for member in &mut block.items {
                    if let syn::ImplItem::Fn(function) = member {
                        self.function(&function.sig, &mut function.block, is_struct);
                    }
                }
            }
            _ => {}
        }
    }

    fn visit_block_mut(&mut self, block: &mut syn::Block) {
        self.scoped(|check| check.statements(&mut block.stmts));
    }

    fn visit_stmt_macro_mut(&mut self, statement: &mut syn::StmtMacro) {
        self.macro_arguments(&mut statement.mac);
        self.bindings.declare_by_macro(&macro_arguments::declared_names(&statement.mac));
    }

    fn visit_local_mut(&mut self, local: &mut syn::Local) {
        let known = self.bindings.of_value(local);
        if let Some(init) = &mut local.init {
            let is_closure = matches!(*init.expr, Expr::Closure(_));
            self.last_setup_only_call.take_if(|_| is_closure);
            visit_mut::visit_local_init_mut(self, init);
            if let (true, Pat::Ident(name), Some(call)) =
                (is_closure, &local.pat, &self.last_setup_only_call)
            {
                self.setup_only_closures.push((name.ident.clone(), call.clone()));
            }
        }
        self.bindings.declare_local(local, known);
    }

    fn visit_expr_mut(&mut self, expr: &mut Expr) {
        // An editor completes half-typed code, which it needs as it was written.
        if !editor::is_active() {
            self.held_write(expr);
            self.add_missing_values(expr);
            if let Some(error) = self.read_only_write(expr) {
                *expr = self.diagnostics.fail(error);
            }
        }
        match expr {
            Expr::Call(call) => {
                self.setup_only_call(&call.func);
                self.visit_expr_mut(&mut call.func);
                self.arguments(&mut call.args, setup_only::deferred_by(&call.func));
            }
            Expr::MethodCall(call) => {
                self.cloned_handle(call);
                self.visit_expr_mut(&mut call.receiver);
                let deferred = std_methods::stores_handler(&call.method).then_some("a handler");
                self.arguments(&mut call.args, deferred);
            }
            _ => self.parts(expr),
        }
    }

    fn visit_macro_mut(&mut self, call: &mut syn::Macro) {
        self.macro_arguments(call);
    }

    fn visit_type_mut(&mut self, _: &mut syn::Type) {}
}
