//! The language of `setup` and `#[composable]`: `.value` is a place, and closures are `move`.

pub mod build;
pub mod callbacks;
mod closures;
mod completion;
mod destructuring;
pub mod failures;
mod holders;
mod kept_borrows;
mod lent_writes;
mod moves;
pub mod operands;
mod rules;
mod sharing;
mod sync_watch;
mod value_access;
mod value_uses;
mod visit;

use crate::{crate_path::import_traits, write_sites::WriteSites};
use holders::Nesting;
use motet_syntax::{
    Checked,
    rust::{
        bindings::{Bindings, each_binding},
        declarations::Declaration,
        macro_arguments,
        sharing::{Body, TemplateUse},
    },
};
use moves::Taking;
use proc_macro2::{Ident, TokenStream};
use quote::{ToTokens, quote};
use syn::{Expr, Item, Pat, Stmt, visit_mut::VisitMut};
use value_access::Usage;

/// Expands `#[composable]`.
pub fn composable(Checked { mut tree, errors, .. }: Checked<Item>) -> TokenStream {
    ScriptRewriter::new().visit_item_mut(&mut tree);
    quote!(#tree #errors)
}

/// Rewrites a function that has been through [`prepare`].
pub fn prepared_item(item: &mut Item) {
    if let Item::Fn(function) = item {
        ScriptRewriter::new().prepared_function(&function.sig, &mut function.block);
    }
}

/// Rewrites a component's setup, which starts with its props and models as `inputs`. Gives its
/// sites, its bindings, and the statements that hand those on to the `template`.
pub fn setup<'a>(
    statements: &mut Vec<Stmt>,
    inputs: impl Iterator<Item = &'a Ident>,
    template: &[TemplateUse],
) -> (WriteSites, Bindings<Declaration>, TokenStream) {
    let handed_on = prepare(Body { signature: None, statements }, template);
    let mut script = ScriptRewriter::new();
    inputs.for_each(|name| {
        script.bindings.bind(name, Declaration { is_copy: true, ..Declaration::default() })
    });
    statements.iter_mut().for_each(|statement| script.visit_stmt_mut(statement));
    (script.sites, script.bindings, handed_on)
}

/// The passes that come before `.value` is rewritten, as they need the code as a tree.
pub fn prepare(mut body: Body, template: &[TemplateUse]) -> TokenStream {
    kept_borrows::rewrite(body.statements);
    callbacks::rewrite(&mut body, template);
    sharing::share(body, template)
}

struct ScriptRewriter {
    bindings: Bindings<Declaration>,
    /// The position of the outermost `mut` variable that the current closure names.
    outermost_mut: usize,
    self_is_struct: bool,
    /// The code being visited is evaluated ahead of a write.
    in_operand: bool,
    sites: WriteSites,
    nesting: Nesting,
    /// How many writes have been given a name.
    named_writes: usize,
}

impl ScriptRewriter {
    fn new() -> Self {
        let (bindings, self_is_struct, in_operand, sites, nesting) = Default::default();
        let (outermost_mut, named_writes) = (usize::MAX, 0);
        Self { bindings, outermost_mut, self_is_struct, in_operand, sites, nesting, named_writes }
    }

    fn scoped(&mut self, visit: impl FnOnce(&mut Self)) {
        let mark = self.bindings.mark();
        visit(self);
        self.bindings.leave(mark);
    }

    /// Visits a block, which is the scope of the variables bound since `mark`.
    fn block(&mut self, block: &mut syn::Block, mark: usize) {
        let mut position = 0;
        while position < block.stmts.len() {
            if let Some(write) = self.lend_to_let(&mut block.stmts, position) {
                block.stmts.insert(position, write);
                position += 1;
            }
            let is_last = position + 1 == block.stmts.len();
            let statement = &mut block.stmts[position];
            if let Stmt::Expr(result, None) = statement
                && is_last
                && value_access::mentions_value(result.to_token_stream())
            {
                macro_arguments::each_name(result.to_token_stream(), &mut |name| {
                    if let Some(variable) = self.bindings.get_mut_since(name, mark) {
                        variable.is_used_once = !variable.is_named && is_named_once(name, result);
                    }
                });
            }
            self.visit_stmt_mut(statement);
            position += 1;
        }
        self.bindings.leave(mark);
    }

    fn function(&mut self, signature: &syn::Signature, body: &mut syn::Block) {
        if signature.constness.is_none() {
            prepare(Body { signature: Some(signature), statements: &mut body.stmts }, &[]);
            self.prepared_function(signature, body);
        }
    }

    fn prepared_function(&mut self, signature: &syn::Signature, body: &mut syn::Block) {
        let parameters = Bindings::of_function(signature, self.self_is_struct);
        let outer = (std::mem::replace(&mut self.bindings, parameters), self.outermost_mut);
        let (sites, nesting) = (std::mem::take(&mut self.sites), std::mem::take(&mut self.nesting));
        self.block(body, 0);
        holders::enclose(body, &std::mem::replace(&mut self.sites, sites));
        self.nesting = nesting;
        body.stmts.insert(0, Stmt::Item(Item::Verbatim(import_traits())));
        (self.bindings, self.outermost_mut) = outer;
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
        if borrows && self.bindings.through_value(scrutinee).is_some() {
            self.place(scrutinee, if writes { Usage::Write } else { Usage::Read }, None);
        } else {
            self.by_value(scrutinee, Taking::Parts);
        }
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
