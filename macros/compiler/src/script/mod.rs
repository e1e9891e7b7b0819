//! The language of `setup` and `#[composable]`: `.value` is a place, closures are `move`, and
//! setup-only calls are checked.

mod closures;
mod mistakes;
pub mod operands;
mod value_access;
mod visit;
mod writes;

use crate::crate_path::import_traits;
use motet_syntax::{
    diagnostics::Diagnostics,
    limits,
    rust::{
        bindings::{Bindings, each_binding},
        known_refs::KnownRef,
        macro_arguments, setup_only,
    },
};
use proc_macro2::{Ident, Span, TokenStream};
use quote::{ToTokens, quote};
use syn::{Expr, Item, Pat, Stmt, Type, visit_mut::VisitMut};
use value_access::Usage;

/// Expands `#[composable]`.
pub fn composable(arguments: TokenStream, input: TokenStream) -> TokenStream {
    let mut diagnostics = Diagnostics::default();
    if !arguments.is_empty() {
        diagnostics.error_on(arguments, "`#[composable]` takes no arguments");
    }
    if let Err(error) = limits::brackets(&input).and_then(|()| limits::chains(&input)) {
        return error.into_compile_error();
    }
    let item = match syn::parse2::<Item>(input.clone()) {
        Ok(mut item @ (Item::Fn(_) | Item::Impl(_))) => {
            ScriptRewriter::new(&mut diagnostics).visit_item_mut(&mut item);
            item.into_token_stream()
        }
        Ok(_) => {
            diagnostics
                .error(Span::call_site(), "`#[composable]` goes on a function or an `impl` block");
            input
        }
        // rustc reports the syntax error, and the editor keeps the tokens.
        Err(_) => input,
    };
    quote!(#item #diagnostics)
}

/// What a component's template needs to know of its setup.
pub struct Setup {
    /// Each top-level closure that makes a setup-only call, with that call. It can be no handler.
    pub setup_only_closures: Vec<(Ident, Ident)>,
    /// The inputs and top-level bindings that are known to be refs.
    pub refs: Bindings<KnownRef>,
}

/// Rewrites a component's setup, which starts with its props and models as `inputs`.
pub fn setup<'a>(
    mut statements: &mut [Stmt],
    inputs: impl Iterator<Item = (&'a Ident, Option<KnownRef>)>,
    diagnostics: &mut Diagnostics,
) -> Setup {
    let mut script = ScriptRewriter::new(diagnostics);
    for (name, known) in inputs {
        script.bindings.bind(name, Declaration { known, ..Declaration::default() });
    }
    while let Some((statement, later)) = statements.split_first_mut() {
        script.check_statement(statement, later);
        script.visit_stmt_mut(statement);
        statements = later;
    }
    let refs = script.bindings.visible(|variable| variable.known);
    Setup { setup_only_closures: script.setup_only_closures, refs }
}

/// What a declaration shows of a variable.
#[derive(Clone, Copy, Default)]
struct Declaration {
    /// It is `mut`, or a `&mut`.
    is_mut: bool,
    /// It is a `&mut`.
    is_mut_ref: bool,
    /// Nothing can be written through it.
    is_shared: bool,
    /// It is no ref, so `.value` is its own field.
    is_struct: bool,
    known: Option<KnownRef>,
    /// The code visited so far names it.
    is_named: bool,
    /// It is named only once, in the result of its closure or block, and not in a loop or an inner
    /// closure.
    is_used_once: bool,
}

struct ScriptRewriter<'a> {
    diagnostics: &'a mut Diagnostics,
    bindings: Bindings<Declaration>,
    /// The position of the outermost `mut` variable that the current closure names.
    outermost_mut: usize,
    self_is_struct: bool,
    /// The code being visited is evaluated ahead of a write.
    in_operand: bool,
    /// What the code being visited is, if it runs after setup.
    deferred: Option<&'static str>,
    last_setup_only_call: Option<Ident>,
    setup_only_closures: Vec<(Ident, Ident)>,
}

impl<'a> ScriptRewriter<'a> {
    fn new(diagnostics: &'a mut Diagnostics) -> Self {
        Self {
            diagnostics,
            bindings: Bindings::default(),
            outermost_mut: usize::MAX,
            self_is_struct: false,
            in_operand: false,
            deferred: None,
            last_setup_only_call: None,
            setup_only_closures: Vec::new(),
        }
    }

    fn bind(&mut self, pattern: &Pat, mut known: Declaration) {
        if let Pat::Type(typed) = pattern {
            return self.bind(
                &typed.pat,
                Declaration { is_struct: known.is_struct, ..of_type(&typed.ty, known) },
            );
        }
        known.is_struct &= matches!(pattern, Pat::Ident(_));
        known.is_mut_ref &= matches!(pattern, Pat::Ident(_));
        each_binding(pattern, |binding| {
            let is_mut = known.is_mut || binding.mutability.is_some();
            let is_whole =
                !is_mut && matches!(pattern, Pat::Ident(whole) if whole.by_ref.is_none());
            let variable = Declaration { is_mut, known: known.known.filter(|_| is_whole), ..known };
            self.bindings.bind(&binding.ident, variable);
        });
    }

    fn scoped(&mut self, visit: impl FnOnce(&mut Self)) {
        let mark = self.bindings.mark();
        visit(self);
        self.bindings.leave(mark);
    }

    /// Visits a block, which is the scope of the variables bound since `mark`.
    fn block(&mut self, block: &mut syn::Block, mark: usize) {
        let mut rest = &mut block.stmts[..];
        while let Some((statement, later)) = rest.split_first_mut() {
            self.check_statement(statement, later);
            if let Stmt::Expr(result, None) = statement
                && later.is_empty()
                && value_access::mentions_value(result.to_token_stream())
            {
                macro_arguments::each_name(result.to_token_stream(), &mut |name| {
                    if let Some(variable) = self.bindings.get_mut_since(name, mark) {
                        variable.is_used_once = !variable.is_named && is_named_once(name, result);
                    }
                });
            }
            self.visit_stmt_mut(statement);
            rest = later;
        }
        self.bindings.leave(mark);
    }

    fn function(&mut self, signature: &syn::Signature, body: &mut syn::Block) {
        if signature.constness.is_some() {
            return;
        }
        let outer = (std::mem::take(&mut self.bindings), self.outermost_mut, self.deferred.take());
        for parameter in &signature.inputs {
            match parameter {
                syn::FnArg::Typed(typed) => {
                    let shared = Declaration { is_shared: true, ..Declaration::default() };
                    self.bind(&typed.pat, of_type(&typed.ty, shared));
                }
                syn::FnArg::Receiver(receiver) => {
                    let is_mut = receiver.mutability.is_some()
                        || matches!(receiver.kind, syn::ReceiverKind::Reference(_, _, Some(_)));
                    let known = Declaration {
                        is_mut,
                        is_shared: !is_mut,
                        is_struct: self.self_is_struct,
                        ..Declaration::default()
                    };
                    self.bindings.bind(&Ident::new("self", receiver.self_token.span), known);
                }
            }
        }
        self.block(body, 0);
        body.stmts.insert(0, Stmt::Item(Item::Verbatim(import_traits())));
        (self.bindings, self.outermost_mut, self.deferred) = outer;
    }

    /// Visits what a pattern is matched against.
    fn scrutinee(&mut self, scrutinee: &mut Expr, patterns: &[&Pat]) {
        let (mut borrows, mut writes) = (false, false);
        for pattern in patterns {
            each_binding(pattern, |binding| {
                borrows |= binding.by_ref.is_some();
                writes |= binding.by_ref.is_some() && binding.mutability.is_some();
            });
        }
        if borrows && self.through_value(scrutinee).is_some() {
            self.place(scrutinee, if writes { Usage::Write } else { Usage::Read }, None);
        } else {
            self.visit_expr_mut(scrutinee);
        }
    }

    fn check_setup_only(&mut self, call: &syn::ExprCall) {
        if let Some(name) =
            setup_only::called(&call.func).filter(|name| self.bindings.get(name).is_none())
        {
            match self.deferred {
                Some(place) => {
                    self.diagnostics.error(name.span(), setup_only::message(name, place))
                }
                None => self.last_setup_only_call = Some(name.clone()),
            }
        }
    }
}

fn of_type(declared: &Type, known: Declaration) -> Declaration {
    match declared {
        Type::Reference(reference) if reference.mutability.is_some() => {
            Declaration { is_mut: true, is_mut_ref: true, ..known }
        }
        _ => Declaration { known: known.known.or(KnownRef::of_type(declared)), ..known },
    }
}

fn is_named_once(name: &Ident, body: &Expr) -> bool {
    let (mut uses, mut repeats) = (0, false);
    macro_arguments::each_name(body.to_token_stream(), &mut |found| {
        uses += usize::from(found == name);
        repeats |= found == "for" || found == "while" || found == "loop";
    });
    uses == 1 && !repeats && !body.to_token_stream().to_string().contains('|')
}
