//! `v-if` and `:key`.

use super::{Expander, code};
use crate::ast::{Element, Value};
use proc_macro2::TokenStream;
use syn::spanned::Spanned;

impl Expander<'_> {
    /// The closure that gives the number of the first branch whose condition holds.
    pub(super) fn choice(&mut self, branches: &[(Option<Value>, Element)]) -> TokenStream {
        let tests = branches.iter().enumerate().map(|(number, (condition, element))| {
            let Some(condition) = condition else {
                return code!(rt => if true { #rt::Some(#number) });
            };
            let condition = self.parse(condition);
            let at = condition.span();
            let holds = self.frozen_by(element, |this| {
                this.taking(condition, |holds| code!(rt @ at => let holds: bool = #holds; holds))
            });
            code!(rt => if (#holds) { #rt::Some(#number) })
        });
        code!(rt => #rt::Box::new(move || #(#tests else)* { #rt::None }))
    }

    pub(super) fn branches(
        &mut self,
        branches: &[(Option<Value>, Element)],
        is_root: bool,
    ) -> TokenStream {
        let choice = self.choice(branches);
        let blocks = branches.iter().map(|(_, element)| self.keyed(element, is_root)).collect();
        switch(choice, blocks)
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
    code!(rt => #rt::branches(cx, #choice, #rt::Box::new(move |cx, arm| match arm { #(#numbers => #blocks,)* _ => #last })))
}
