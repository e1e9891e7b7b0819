//! Carries out the [plan](Plan) by which closures share a function's bindings.
//!
//! A shared binding moves into a `Copy` handle, and each closure that takes the handle binds the name
//! again. A `let mut` becomes a ref that wakes nobody, and each use of it gets a `.value`.

use super::build::{generated_call, prepend, verbatim};
use crate::hygiene::{code, generated};
use motet_syntax::rust::{
    bindings::bare_name,
    sharing::{Body, Mutability, Plan, Rewrite, Role, Sharing, TemplateUse, Use, walk},
};
use proc_macro2::{Ident, TokenStream};
use quote::quote;
use std::ops::Range;
use syn::{Expr, Stmt, Token};

/// Rewrites a function or a setup. Gives the statements that hand its bindings on to a template.
pub fn share(mut body: Body, template: &[TemplateUse]) -> TokenStream {
    let Some(plan) = Plan::new(&walk(&mut body, &mut ()), template) else { return quote!() };
    let mut sharer = Sharer(plan);
    walk(&mut body, &mut sharer);
    let mut handed_on = TokenStream::new();
    for (number, variable) in sharer.0.variables.iter().enumerate() {
        if variable.since.is_none() {
            body.statements.extend(sharer.begin(number));
        }
        if variable.is_shared && variable.is_top_level {
            handed_on.extend(sharer.for_template(number));
        }
    }
    handed_on
}

struct Sharer(Plan);

impl Sharer {
    fn handle(&self, variable: usize) -> Ident {
        Ident::new(&format!("shared{variable}"), generated(self.0.variables[variable].name.span()))
    }

    /// The plan for the variable of a use, if it holds there.
    fn at(&self, found: &Use) -> Option<&Sharing> {
        let sharing = &self.0.variables[found.variable];
        (sharing.is_needed() && sharing.since? <= found.statement).then_some(sharing)
    }

    /// The shared variables among `uses`, each once.
    fn shared<'a>(&self, uses: impl Iterator<Item = &'a Use>) -> Vec<usize> {
        let shared = uses.filter(|found| self.at(found).is_some_and(|it| it.is_shared));
        let mut variables: Vec<_> = shared.map(|found| found.variable).collect();
        variables.sort_unstable();
        variables.dedup();
        variables
    }

    fn begin(&self, variable: usize) -> Vec<Stmt> {
        let Sharing { name, mutability, is_shared, .. } = &self.0.variables[variable];
        let value = match mutability {
            Mutability::Cell => {
                // The borrow keeps its `mut` from being called needless.
                Some(code!(rt @ name.span() => { let _ = &mut #name; #rt::variable(#name) }))
            }
            Mutability::Frozen => Some(quote!(#name)),
            Mutability::Moved | Mutability::Unchanged => None,
        };
        let rebound = value.and_then(|value| syn::parse2(code!(rt => let #name = #value;)).ok());
        let shared = is_shared.then(|| {
            let (handle, open) = (self.handle(variable), self.open(variable));
            verbatim(
                code!(rt @ name.span() => let #handle = #rt::Given(#name).share_binding(); #open),
            )
        });
        rebound.into_iter().chain(shared).collect()
    }

    fn open(&self, variable: usize) -> TokenStream {
        let (name, handle) = (&self.0.variables[variable].name, self.handle(variable));
        code!(rt @ name.span() =>
            let binding = #handle.open();
            #[allow(unused_variables)]
            let #name = binding.lend();
        )
    }

    fn for_template(&self, variable: usize) -> TokenStream {
        let (name, handle) = (&self.0.variables[variable].name, self.handle(variable));
        code!(rt @ name.span() => #[allow(unused_variables)] let #name = #handle.for_template();)
    }
}

impl Rewrite for Sharer {
    fn name(&mut self, found: &Use, expr: &mut Expr) {
        let (Some(sharing), Some(name)) = (self.at(found), bare_name(expr)) else { return };
        let (handle, at) = (self.handle(found.variable), name.span());
        if sharing.mutability == Mutability::Cell {
            *expr = syn::parse_quote_spanned!(motet_syntax::editor::borrowed(at)=> #name.value);
        } else if sharing.is_shared && found.fields.is_empty() {
            match found.role {
                Role::Place => *expr = Expr::Verbatim(code!(rt @ at => (*#handle.place(&#name)))),
                Role::Moved => {
                    *expr = generated_call(code!(rt @ at => #handle.copied), expr.clone(), at);
                }
                _ => {}
            }
        }
    }

    fn closure(&mut self, number: usize, inside: &[Use], expr: &mut Expr) {
        let taken =
            inside.iter().filter(|it| it.closures.contains(&number) && self.at(it).is_some());
        if !self.0.moves[number] || taken.clone().next().is_none() {
            return;
        }
        let is_innermost = |found: &&Use| {
            found.closures.iter().rfind(|&&closure| self.0.moves[closure]) == Some(&number)
        };
        let opens: TokenStream =
            self.shared(taken.filter(is_innermost)).into_iter().map(|it| self.open(it)).collect();
        match expr {
            Expr::Closure(closure) => {
                closure.capture.get_or_insert(Token![move](closure.inputs_begin.span));
                if !opens.is_empty() {
                    prepend(opens, &mut closure.body);
                }
            }
            Expr::Async(block) => {
                block.capture.get_or_insert(Token![move](block.async_token.span));
                block.block.stmts.insert(0, verbatim(opens));
            }
            _ => {}
        }
    }

    fn view(&mut self, inside: &[Use], view: &mut Expr) {
        let shared = self.shared(inside.iter());
        if !shared.is_empty() {
            prepend(shared.into_iter().map(|it| self.for_template(it)).collect(), view);
        }
    }

    fn before(&mut self, statement: usize, variables: Range<usize>) -> Vec<Stmt> {
        let starting = variables.filter(|&it| self.0.variables[it].since == Some(statement));
        starting.flat_map(|variable| self.begin(variable)).collect()
    }
}
