//! `v-for`. One closure runs the loop and gives each row's key and variables; another renders a row
//! from refs to those variables.

use super::Expander;
use crate::{
    expression::{Variable, is_path},
    hygiene::code,
};
use motet_syntax::{
    ast::{Element, Value},
    rust::{bindings::each_binding, recover},
};
use proc_macro2::{Ident, TokenStream};
use syn::{Expr, Pat, Token, parse::ParseStream, spanned::Spanned, visit_mut::VisitMut};

struct Header {
    item: Pat,
    index: Option<Pat>,
    items: Expr,
}

impl Expander<'_> {
    fn header(&mut self, value: &Value) -> Option<Header> {
        let split = |input: ParseStream| {
            let pattern = Pat::parse_single(input)?;
            input.parse::<Token![in]>()?;
            Ok((pattern, input.parse::<TokenStream>()?))
        };
        let (pattern, tokens) = match recover::within(split, value.tokens.clone(), value.span) {
            Ok(parts) => parts,
            Err(_) if value.tokens.to_string().contains("compile_error") => {
                (syn::parse_quote!(_), value.tokens.clone())
            }
            Err(error) => {
                self.diagnostics.error(
                    error.span(),
                    "`v-for` takes `item in items` or `(item, index) in items`",
                );
                return None;
            }
        };
        let items = self.parse(&Value { tokens, ..value.clone() });
        Some(match pattern {
            Pat::Tuple(pair) if pair.elems.len() == 2 => {
                Header { item: pair.elems[0].clone(), index: Some(pair.elems[1].clone()), items }
            }
            Pat::Tuple(other) => {
                let message = "in `v-for`, `(a, b)` is an item and its index; to take an item apart, write `((a, b, c), _)`";
                self.diagnostics.error_on(&other, message);
                Header { item: Pat::Tuple(other), index: None, items }
            }
            item => Header { item, index: None, items },
        })
    }

    pub(super) fn each(&mut self, header: &Value, element: &Element) -> TokenStream {
        let Some(Header { item, index, mut items }) = self.header(header) else {
            return code!(rt => #rt::marker(cx));
        };
        let patterns: Vec<_> = std::iter::once(&item).chain(&index).collect();
        let mut variables: Vec<Ident> = Vec::new();
        patterns.iter().for_each(|pattern| {
            each_binding(pattern, |binding| variables.push(binding.ident.clone()))
        });

        let at = items.span();
        let mut unwrapper =
            crate::expression::Unwrapper::binding(&mut self.names, self.diagnostics);
        let items = if is_path(&items) || matches!(items, Expr::Array(_)) {
            unwrapper.place(&mut items);
            code!(rt @ at => #rt::Probe(&#items).items())
        } else {
            unwrapper.visit_expr_mut(&mut items);
            code!(rt @ at => (#items))
        };
        let holds = unwrapper.finish();

        let mark = self.names.bindings.mark();
        patterns.iter().for_each(|pattern| self.names.bind(pattern, Variable::Local));
        let key = match element.attribute("key").map(|key| self.value_of(key)) {
            Some(key) => {
                let at = key.span();
                self.borrowing(key, |key| code!(rt @ at => #rt::Key::of(&(#key))))
            }
            None => code!(rt => #rt::Key::of(&rows.index())),
        };
        patterns.iter().for_each(|pattern| self.names.bind(pattern, Variable::Row));
        let outer_selectors = self.selectors.replace(Vec::new());
        let block = self.tag(element, false);
        let selectors = std::mem::replace(&mut self.selectors, outer_selectors).unwrap_or_default();
        self.names.bindings.leave(mark);

        let (data, refs) = variables.iter().rfold((code!(rt => ()), code!(rt => ())), |(data, refs), name| {
            (code!(rt @ name.span() => (#rt::Given(#rt::Given(#name).own()).compared(), #data)), code!(rt => (#name, #refs)))
        });
        let index = index.iter();
        let collect = code!(rt @ at => {
            #holds
            #[allow(for_loops_over_fallibles)]
            for #item in #items {
                #(let #index = rows.index();)*
                let key = #key;
                rows.push(key, #data);
            }
        });
        let collect =
            if self.is_frozen { code!(rt => #rt::untracked(|| #collect)) } else { collect };
        code!(rt => {
            #(let #selectors = #rt::Selector::for_list();)*
            #rt::each(cx, move |rows| #collect, move |cx, #[allow(unused_variables)] #refs| #block)
        })
    }
}
