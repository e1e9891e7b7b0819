//! `v-for`. One closure runs the loop and gives each row's key and variables; another renders a row
//! from refs to those variables.

use super::{Expander, borrowed_variables::owned};
use crate::{
    expression::{Identity, Unwrapper, Variable},
    hygiene::code,
};
use motet_syntax::{
    ast::{Element, LoopHeader, Value},
    rust::{bindings::each_binding, macro_arguments::names, places::is_path},
};
use proc_macro2::{Ident, TokenStream};
use syn::{Expr, Pat, spanned::Spanned, visit_mut::VisitMut};

/// The variables that count the rows. A key made of these alone says nothing of a row's record.
fn positions(item: &Pat, index: Option<&Pat>, items: &Expr) -> Vec<Ident> {
    let count = match (item, items) {
        (Pat::Tuple(pair), Expr::MethodCall(call)) if call.method == "enumerate" => {
            pair.elems.first()
        }
        _ => None,
    };
    let mut positions = Vec::new();
    for pattern in count.into_iter().chain(index) {
        each_binding(pattern, |binding| positions.push(binding.ident.clone()));
    }
    positions
}

/// A call that warns if `item` is a pair, where the second name does not sound like an index.
fn pair_warning(item: &Pat, index: Option<&Pat>) -> Option<TokenStream> {
    let (Pat::Ident(item), Some(Pat::Ident(index))) = (item, index) else { return None };
    let name = index.ident.to_string();
    let is_index = name.split('_').any(|word| {
        ["i", "j", "ix", "idx", "index", "pos", "position", "at", "rank"].contains(&word)
    });
    let (item, warn) = (&item.ident, Ident::new("v_for", index.span()));
    (!is_index && !name.starts_with('_'))
        .then(|| code!(rt @ index.span() => #rt::Probe(&#item).pair().#warn();))
}

impl Expander<'_> {
    pub(super) fn each(&mut self, header: &Value, element: &Element) -> TokenStream {
        let Some(LoopHeader { item, index, mut items }) = header.loop_header().cloned() else {
            return code!(rt => #rt::marker(cx));
        };
        let patterns: Vec<_> = std::iter::once(&item).chain(&index).collect();
        let mut variables: Vec<Ident> = Vec::new();
        patterns.iter().for_each(|pattern| {
            each_binding(pattern, |binding| variables.push(binding.ident.clone()))
        });

        let is_keyed = element.attribute("key").is_some_and(|key| {
            let positions = positions(&item, index.as_ref(), &items);
            let is_named = |name: &Ident| key.value.iter().any(|it| names(&it.tokens, name));
            let (by_position, by_item): (Vec<_>, Vec<_>) =
                variables.iter().filter(|it| is_named(it)).partition(|it| positions.contains(it));
            by_position.is_empty() || !by_item.is_empty()
        });
        let pair_warning = pair_warning(&item, index.as_ref());

        let at = items.span();
        let mut unwrapper = Unwrapper::binding(&mut self.names);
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
        let variable = Variable::Row(if is_keyed { Identity::Key } else { Identity::None });
        patterns.iter().for_each(|pattern| self.names.bind(pattern, variable));
        let was_keyed = std::mem::replace(&mut self.is_in_keyed_row, is_keyed);
        let outer_selectors = self.selectors.replace(Vec::new());
        let block = self.tag(element, false);
        self.is_in_keyed_row = was_keyed;
        let selectors = std::mem::replace(&mut self.selectors, outer_selectors).unwrap_or_default();
        self.names.bindings.leave(mark);

        let (data, refs) =
            variables.iter().rfold((code!(rt => ()), code!(rt => ())), |(data, refs), name| {
                let value = owned(name, header, element);
                (code!(rt @ name.span() => (#value, #data)), code!(rt => (#name, #refs)))
            });
        let index = index.iter();
        let collect = code!(rt @ at => {
            #holds
            #[allow(for_loops_over_fallibles)]
            for #item in #items {
                #pair_warning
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
