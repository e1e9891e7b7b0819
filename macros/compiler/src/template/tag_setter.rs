//! Finds the setter on a component's builder for a name that its tag uses.

use crate::hygiene::{code, local};
use motet_syntax::ast::Name;
use proc_macro2::{Span, TokenStream};

/// The builder's setter for `name` in `section`. `fallback` is the key to use if the component
/// does not declare it.
pub fn setter(section: &str, name: &Name, fallback: Option<TokenStream>) -> Option<TokenStream> {
    let (section, field) = (local(section), name.ident("")?);
    let mut undeclared = field.clone();
    undeclared.set_span(Span::call_site());
    let keys = fallback.map_or(code!(rt @ name.span => #rt::#section(&component)), |key| {
        let rest = code!(rt => {
            #[allow(dead_code, non_snake_case)]
            struct Undeclared<K> { #undeclared: K }
            Undeclared { #undeclared: #key }
        });
        code!(rt @ name.span => names.#section(#rest))
    });
    Some(code!(rt @ name.span => #keys.#field.select(tag)))
}
