//! `v-if` and `:key`.

use super::{Expander, borrowed_variables::owned};
use crate::{
    expression::{Identity, Variable},
    hygiene::{code, local},
};
use motet_syntax::{
    ast::{Element, Value},
    rust::bindings::each_binding,
};
use proc_macro2::{Ident, TokenStream};
use syn::{BinOp, Expr, spanned::Spanned};

/// The conditions of a `v-if` chain.
pub(super) struct Choice {
    /// The statements that must come before `choose` and the branches.
    pub declarations: TokenStream,
    /// The closure that gives the number of the first branch whose condition holds.
    pub choose: TokenStream,
    /// What each branch's condition binds.
    pub matched: Vec<Matched>,
}

/// The variables of a condition's `let`s, each with the name of the handle that carries it.
#[derive(Default)]
pub(super) struct Matched(Vec<(Ident, Ident)>);

impl Matched {
    fn of(condition: &Expr, branch: usize) -> Self {
        let mut variables = Vec::new();
        let_variables(condition, &mut variables);
        let handles = (0..).map(|position| local(&format!("matched{branch}_{position}")));
        Self(variables.into_iter().zip(handles).collect())
    }

    /// A `bool` that tells whether `condition` holds, and if so stores its variables.
    fn test(&self, condition: &Expr, source: &Value, element: &Element) -> TokenStream {
        let at = condition.span();
        if !has_let(condition) {
            return code!(rt @ at => let holds: bool = #condition; holds);
        }
        let puts = self.0.iter().map(|(name, handle)| {
            let value = owned(name, source, element);
            code!(rt @ name.span() => #handle.put(#value);)
        });
        code!(rt @ at => let holds = if #condition { #(#puts)* true } else { false }; holds)
    }
}

/// The operands of a chain of `&&`.
fn operands(condition: &Expr) -> Vec<&Expr> {
    match condition {
        Expr::Binary(both) if matches!(both.op, BinOp::And(_)) => {
            [operands(&both.left), operands(&both.right)].concat()
        }
        _ => vec![condition],
    }
}

fn has_let(condition: &Expr) -> bool {
    operands(condition).iter().any(|operand| matches!(operand, Expr::Let(_)))
}

fn let_variables(condition: &Expr, variables: &mut Vec<Ident>) {
    for operand in operands(condition) {
        let Expr::Let(test) = operand else { continue };
        each_binding(&test.pat, |binding| {
            variables.retain(|earlier| *earlier != binding.ident);
            variables.push(binding.ident.clone());
        });
    }
}

impl Expander<'_> {
    pub(super) fn choice(&mut self, branches: &[(Option<Value>, Element)]) -> Choice {
        let test = |(number, (condition, element)): (usize, &(Option<Value>, Element))| {
            let Some(source) = condition else {
                return (code!(rt => if true { #rt::Some(#number) }), Matched::default());
            };
            let condition = source.expression();
            let (matched, mark) = (Matched::of(&condition, number), self.names.bindings.mark());
            let holds = self.frozen_by(element, |this| {
                this.taking(condition, |it| matched.test(it, source, element))
            });
            self.names.bindings.leave(mark);
            (code!(rt => if (#holds) { #rt::Some(#number) }), matched)
        };
        let (tests, matched): (Vec<_>, Vec<_>) = branches.iter().enumerate().map(test).unzip();
        let handles = matched.iter().flat_map(|matched| &matched.0).map(|(_, handle)| handle);
        Choice {
            declarations: code!(rt => #(let #handles = #rt::Matched::unset();)*),
            choose: code!(rt => #rt::Box::new(move || #(#tests else)* { #rt::None })),
            matched,
        }
    }

    /// What `expand` gives, with the variables of its branch in scope.
    pub(super) fn with_matched(
        &mut self,
        Matched(variables): &Matched,
        expand: impl FnOnce(&mut Self) -> TokenStream,
    ) -> TokenStream {
        let mark = self.names.bindings.mark();
        variables
            .iter()
            .for_each(|(name, _)| self.names.bindings.bind(name, Variable::Row(Identity::None)));
        let block = expand(self);
        self.names.bindings.leave(mark);
        if variables.is_empty() {
            return block;
        }
        let (names, handles): (Vec<_>, Vec<_>) = variables.iter().cloned().unzip();
        code!(rt => { #(#[allow(unused_variables)] let #names = #handles.variable();)* #block })
    }

    pub(super) fn branches(
        &mut self,
        branches: &[(Option<Value>, Element)],
        is_root: bool,
    ) -> TokenStream {
        let Choice { declarations, choose, matched } = self.choice(branches);
        let blocks = branches.iter().zip(&matched).map(|((_, element), matched)| {
            self.with_matched(matched, |this| this.keyed(element, is_root))
        });
        let switch = switch(choose, blocks.collect());
        if declarations.is_empty() { switch } else { code!(rt => { #declarations #switch }) }
    }

    /// A tag, rendered anew when its `:key` changes.
    pub(super) fn keyed(&mut self, element: &Element, is_root: bool) -> TokenStream {
        let Some(key) = element.attribute("key") else { return self.tag(element, is_root) };
        let key = self.value_of(key);
        let at = key.span();
        let key = self.borrowing(key, |key| code!(rt @ at => #rt::Key::of(&(#key))));
        let block = self.tag(element, is_root);
        code!(rt => #rt::keyed(cx, #rt::Box::new(move || #key), #rt::Box::new(move |cx| #block)))
    }
}

/// Shows the one of `blocks` whose number `choice` gives.
pub fn switch(choice: TokenStream, mut blocks: Vec<TokenStream>) -> TokenStream {
    let last = blocks.pop();
    let numbers = 0..blocks.len();
    let render = code!(rt => move |cx, arm| match arm { #(#numbers => #blocks,)* _ => #last });
    code!(rt => #rt::branches(cx, #choice, #rt::Box::new(#render)))
}
