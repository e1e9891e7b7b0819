//! `#[cfg]` on a component's declarations.
//!
//! Only rustc can evaluate a condition. So the macro calls itself under it and under its opposite,
//! with `true` or `false` in its place, until none is left.

use crate::ast::Undecided;
use proc_macro2::{Delimiter, Group, TokenStream, TokenTree};
use quote::quote;
use syn::{Attribute, Meta};

fn condition(attribute: &Attribute) -> Option<&TokenStream> {
    match &attribute.meta {
        Meta::List(list) if list.path.is_ident("cfg") => Some(&list.tokens),
        _ => None,
    }
}

fn answer(condition: &TokenStream) -> Option<bool> {
    condition.to_string().parse().ok()
}

/// Takes the answered conditions off a declaration, and tells whether it exists in this build.
pub fn holds(attributes: &mut Vec<Attribute>) -> bool {
    let answer = |attribute: &Attribute| condition(attribute).and_then(answer);
    let holds = attributes.iter().all(|attribute| answer(attribute) != Some(false));
    attributes.retain(|attribute| answer(attribute).is_none());
    holds
}

/// The first condition among `attributes`, with the component's `source` for each answer.
pub fn undecided<'a>(
    mut attributes: impl Iterator<Item = &'a Attribute>,
    source: impl FnOnce() -> TokenStream,
) -> Option<Undecided> {
    let (condition, source) = (attributes.find_map(condition)?.clone(), source());
    let text = condition.to_string();
    let [if_true, if_false] = [true, false].map(|it| answered(source.clone(), &text, it));
    Some(Undecided { condition, if_true, if_false })
}

fn answered(tokens: TokenStream, asked: &str, answer: bool) -> TokenStream {
    let replace = |token| {
        let TokenTree::Group(group) = token else { return token };
        let inside = group.stream();
        let is_asked = group.delimiter() == Delimiter::Bracket
            && matches!(syn::parse2(inside.clone()), Ok(Meta::List(list))
                if list.path.is_ident("cfg") && list.tokens.to_string() == asked);
        let inside = if is_asked { quote!(cfg(#answer)) } else { answered(inside, asked, answer) };
        let mut replaced = Group::new(group.delimiter(), inside);
        replaced.set_span(group.span());
        replaced.into()
    };
    tokens.into_iter().map(replace).collect()
}
