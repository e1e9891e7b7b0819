//! Lets a hook, a watcher or a task be async, and fail with any error.
//!
//! The future of an `async ||` closure borrows from the closure and its arguments, so it cannot be
//! spawned. Such a callback becomes a closure that gives an async block, which owns all that it names.

use super::{
    build::{
        async_block, awaited, block, enclosed, end_of, generated_call, prepend, statements, take,
        verbatim,
    },
    failures::{self, Failures, tail},
    rules,
};
use crate::{
    hygiene::{code, generated},
    item_names::numbered,
};
use motet_syntax::rust::{
    bindings::{Bindings, bare_name, each_binding},
    callbacks::Callee,
    macro_arguments::names,
    sharing::{Body, TemplateRole, TemplateUse},
};
use proc_macro2::{Ident, TokenStream};
use quote::quote;
use syn::{
    Expr, ExprClosure, Pat, ReturnType, Stmt, Type,
    spanned::Spanned,
    visit_mut::{self, VisitMut},
};

/// Rewrites the callbacks in a function or a setup.
pub fn rewrite(body: &mut Body, template: &[TemplateUse]) {
    let mut callbacks = Callbacks::default();
    for parameter in body.signature.iter().flat_map(|signature| &signature.inputs) {
        if let syn::FnArg::Typed(typed) = parameter {
            each_binding(&typed.pat, |binding| callbacks.0.bind(&binding.ident, None));
        }
    }
    callbacks.statements(body.statements, template);
    let failures =
        body.signature.map_or(Some(Failures::default()), |it| Failures::of_declared(&it.output));
    if let Some(mut failures) = failures {
        body.statements.iter_mut().for_each(|statement| failures.visit_stmt_mut(statement));
    }
}

/// A closure that a `let` names.
#[derive(Clone)]
struct Named {
    parameters: Vec<Option<Type>>,
    is_async: bool,
    has_output: bool,
    says_move: bool,
    /// What it returns is some callback's outcome.
    is_callback: bool,
}

#[derive(Default)]
struct Callbacks(Bindings<Option<Named>>);

impl Callbacks {
    fn statements(&mut self, statements: &mut [Stmt], template: &[TemplateUse]) {
        let mut marks = Vec::new();
        for statement in statements.iter_mut() {
            marks.push(self.0.mark());
            self.visit_stmt_mut(statement);
        }
        for found in template.iter().filter(|found| found.role == TemplateRole::Handler) {
            self.mark_as_callback(&found.name);
        }
        for (statement, mark) in statements.iter_mut().zip(marks).rev() {
            if let Stmt::Local(syn::Local { pat: Pat::Ident(name), init: Some(init), .. }) =
                statement
                && let Expr::Closure(closure) = &mut *init.expr
                && let Some(Some(Named { is_callback: true, has_output: false, .. })) =
                    self.0.get(&name.ident)
            {
                failures::convert_named(closure);
            }
            self.0.leave(mark);
        }
    }

    fn mark_as_callback(&mut self, name: &Ident) {
        if let Some(Some(named)) = self.0.get_mut_since(name, 0) {
            named.is_callback = true;
        }
    }

    /// Notes the closure, if any, whose result is that of `result`.
    fn mark_result(&mut self, result: &mut Expr) {
        match tail(result) {
            Some(Expr::Await(future)) => self.mark_result(&mut future.base),
            Some(Expr::Call(call)) => {
                bare_name(&call.func).into_iter().for_each(|name| self.mark_as_callback(name));
            }
            _ => {}
        }
    }

    fn named(&self, expr: &Expr) -> Option<&Named> {
        self.0.get(bare_name(expr)?)?.as_ref()
    }

    fn calls_async_closure(&self, expr: &Expr) -> bool {
        matches!(expr, Expr::Call(call) if self.named(&call.func).is_some_and(|it| it.is_async))
    }

    /// Makes a future that can be spawned of `future`, and gives its async block if it has one.
    fn own_future<'a>(&self, future: &'a mut Expr) -> Option<&'a mut syn::ExprAsync> {
        if self.calls_async_closure(future)
            && let Expr::Call(call) = future
        {
            // What is lent is made inside, where it lives long enough.
            let (at, mut all) = (call.paren_token.span.join(), Vec::new());
            for (argument, name) in call.args.iter_mut().zip(0..) {
                if !matches!(argument, Expr::Reference(_) | Expr::Lit(_) | Expr::Closure(_)) {
                    let name = Ident::new(&format!("argument{name}"), generated(argument.span()));
                    let mut local: Stmt = syn::parse_quote!(let #name = (););
                    if let Stmt::Local(syn::Local { init: Some(init), .. }) = &mut local {
                        *init.expr = std::mem::replace(argument, syn::parse_quote!(#name));
                    }
                    all.push(local);
                }
            }
            all.push(Stmt::Expr(async_block(statements(awaited(take(future))), at), None));
            *future = enclosed(block(all, generated(at)), at);
        }
        match tail(future)? {
            Expr::Async(block) => Some(block),
            _ => None,
        }
    }

    /// Has a callback's result be an outcome, or a future of one that can be spawned.
    fn settle_future(&mut self, result: &mut Expr) -> bool {
        self.mark_result(result);
        let Some(future) = tail(result).and_then(|last| self.own_future(last)) else {
            return false;
        };
        failures::with_body(future, |body| {
            self.mark_result(body);
            failures::convert(body, ReturnType::Default, true);
        });
        true
    }

    /// The closure that calls a callback which is given by name, if it needs one.
    fn call_by_name(&mut self, callee: Callee, name: &Expr) -> Option<Expr> {
        let takes_nothing = matches!(callee, Callee::Hook | Callee::Effect);
        bare_name(name).into_iter().for_each(|name| self.mark_as_callback(name));
        let is_short = |it: &Named| callee == Callee::Watch && it.parameters.len() < 2;
        let parameters = match bare_name(name).and_then(|name| self.0.get(name)) {
            Some(Some(it)) if is_short(it) => it.parameters.clone(),
            Some(Some(it)) if it.is_async || !it.says_move && (it.has_output || takes_nothing) => {
                it.parameters.clone()
            }
            None if takes_nothing && matches!(name, Expr::Path(_)) => Vec::new(),
            _ => return None,
        };
        let (names, at) = (numbered("argument", parameters.len()), name.span());
        let types = parameters.iter().map(|ty| ty.as_ref().map(|ty| quote!(: #ty)));
        let span = motet_syntax::editor::borrowed(at);
        syn::parse2(quote::quote_spanned!(span=> |#(#names #types),*| #name(#(#names),*))).ok()
    }

    fn callback(&mut self, callee: Callee, callback: &mut Expr) {
        if let Some(closure) = self.call_by_name(callee, callback) {
            *callback = closure;
        }
        let Expr::Closure(closure) = callback else { return };
        // As in JavaScript, a watcher may leave out the old value, or both.
        while callee == Callee::Watch && closure.inputs.len() < 2 {
            closure.inputs.push(syn::parse_quote_spanned!(generated(closure.inputs_end.span)=> _));
        }
        let (end, is_loader) = (end_of(&closure.body), callee == Callee::Loader);
        if closure.asyncness.is_none() && self.calls_async_closure(&closure.body) {
            *closure.body = awaited(take(&mut closure.body));
            closure.asyncness = Some(Default::default());
        }
        let is_async = closure.asyncness.take().is_some();
        if is_loader && !is_async {
            return;
        }
        let output = std::mem::replace(&mut closure.output, ReturnType::Default);
        let body = &mut *closure.body;
        let gives_future = if is_async {
            self.mark_result(body);
            if is_loader {
                *body = async_block(failures::typed_statements(take(body), &output), end);
            } else {
                failures::convert(body, output, true);
                *body = async_block(statements(take(body)), end);
            }
            true
        } else if matches!(output, ReturnType::Default) && self.settle_future(body) {
            true
        } else {
            failures::convert(body, output, false);
            false
        };
        own_arguments(closure, matches!(callee, Callee::Watch | Callee::Trace));
        if matches!(callee, Callee::Trace | Callee::Listener | Callee::Timer)
            && (gives_future || failures::may_fail(&closure.body))
        {
            let completed = code!(rt @ end => #rt::completed);
            let call = generated_call(completed, take(&mut closure.body), end);
            *closure.body = enclosed(call, end);
        }
    }
}

/// Whether a value of this type is a borrow that a task cannot keep.
fn is_lent(ty: &Type) -> bool {
    let written = failures::text(ty);
    let inner = written.strip_prefix("Option<").unwrap_or(&written);
    inner.starts_with('&') && !inner.starts_with("&'static")
}

/// Has a closure that is nothing but an async block move its arguments there, and copy the lent ones.
pub fn own_arguments(closure: &mut ExprClosure, are_all_lent: bool) {
    let Expr::Async(future) = &mut *closure.body else { return };
    let (mut copies, mut lent) = (TokenStream::new(), Vec::new());
    for (parameter, number) in closure.inputs.iter_mut().zip(0..) {
        let (pattern, is_lent) = match parameter {
            Pat::Type(typed) => (&mut *typed.pat, is_lent(&typed.ty)),
            pattern => (pattern, are_all_lent),
        };
        let (mut is_used, mut is_mut) = (false, false);
        each_binding(pattern, |binding| {
            is_used |= names(&future.block, &binding.ident);
            is_mut |= binding.mutability.is_some();
        });
        if !is_used || !is_lent && !is_mut {
            continue;
        }
        let (at, name) =
            (pattern.span(), Ident::new(&format!("given{number}"), generated(pattern.span())));
        let written = std::mem::replace(pattern, syn::parse_quote!(#name));
        let lend = is_lent.then(|| code!(rt @ at => .lend()));
        copies
            .extend(is_lent.then(|| code!(rt @ at => let #name = #rt::LentArgument::copy(#name);)));
        let binding = code!(rt @ at => let #written = #name #lend;);
        lent.push(syn::parse2(binding.clone()).unwrap_or_else(|_| verbatim(binding)));
    }
    future.block.stmts.splice(0..0, lent);
    if !copies.is_empty() {
        prepend(copies, &mut closure.body);
    }
}

impl VisitMut for Callbacks {
    fn visit_expr_mut(&mut self, expr: &mut Expr) {
        let mark = self.0.mark();
        visit_mut::visit_expr_mut(self, expr);
        if !matches!(expr, Expr::Let(_) | Expr::Binary(_)) {
            self.0.leave(mark);
        }
        rules::give_types(expr);
        let Expr::Call(call) = expr else { return };
        let is_variable = bare_name(&call.func).is_some_and(|name| self.0.get(name).is_some());
        let Some(callee) = Callee::of(&call.func).filter(|_| !is_variable) else { return };
        let is_first = callee == Callee::Timer;
        let Some(argument) = (if is_first { call.args.first_mut() } else { call.args.last_mut() })
        else {
            return;
        };
        match callee {
            Callee::Getter | Callee::Cleanup => {}
            Callee::Spawn => {
                if !self.settle_future(argument)
                    && matches!(argument, Expr::Call(_) | Expr::MethodCall(_))
                {
                    *argument = failures::outcome(take(argument));
                }
            }
            _ => self.callback(callee, argument),
        }
    }

    fn visit_expr_closure_mut(&mut self, closure: &mut ExprClosure) {
        visit_mut::visit_expr_closure_mut(self, closure);
        if let Some(mut failures) = Failures::of_declared(&closure.output) {
            failures.visit_expr_mut(&mut closure.body);
        }
    }

    fn visit_block_mut(&mut self, block: &mut syn::Block) {
        self.statements(&mut block.stmts, &[]);
    }

    fn visit_local_mut(&mut self, local: &mut syn::Local) {
        local.init.iter_mut().for_each(|init| self.visit_local_init_mut(init));
        match (&local.pat, local.init.as_mut().map(|init| &mut *init.expr)) {
            (Pat::Ident(name), Some(Expr::Closure(closure))) => {
                tail(&mut closure.body).into_iter().for_each(|last| _ = self.own_future(last));
                let parameters = closure.inputs.iter().map(|parameter| match parameter {
                    Pat::Type(typed) => Some((*typed.ty).clone()),
                    _ => None,
                });
                let named = Named {
                    parameters: parameters.collect(),
                    is_async: closure.asyncness.is_some(),
                    has_output: !matches!(closure.output, ReturnType::Default),
                    says_move: closure.capture.is_some(),
                    is_callback: false,
                };
                self.0.bind(&name.ident, Some(named));
            }
            _ => self.visit_pat_mut(&mut local.pat),
        }
    }

    fn visit_pat_ident_mut(&mut self, binding: &mut syn::PatIdent) {
        self.0.bind(&binding.ident, None);
    }

    fn visit_item_mut(&mut self, _: &mut syn::Item) {}

    fn visit_type_mut(&mut self, _: &mut Type) {}
}
