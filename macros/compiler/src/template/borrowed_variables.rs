//! How a row or a branch comes to own a variable that its loop or its pattern borrows.
//!
//! A slice is copied to a `Vec`, unless it is `'static` and something takes it as it is. Types do
//! not tell lifetimes apart, so the code has to.

use crate::hygiene::code;
use motet_syntax::{
    ast::{Element, Node, TextPart, Value, each_element},
    rust::bindings::is_variable,
};
use proc_macro2::{Ident, TokenStream, TokenTree};

/// How the names of std's methods that lend a slice begin.
const SLICING: [&str; 10] = [
    "as_",
    "chunk",
    "first_chunk",
    "get",
    "last_chunk",
    "rchunk",
    "rsplit",
    "split",
    "strip_",
    "windows",
];

/// The `Compared` value of the variable `name`, which the code `source` binds for `element`.
pub fn owned(name: &Ident, source: &Value, element: &Element) -> TokenStream {
    let is_copied = slices_a_variable(source.tokens.clone()) || !is_passed_on(name, element);
    let own = super::method(if is_copied { "own_unsized" } else { "own" }, name.span());
    code!(rt @ name.span() => #rt::Given(#rt::Given(#name).#own()).compared())
}

fn slices_a_variable(source: TokenStream) -> bool {
    let mut tokens = source.into_iter().skip_while(|token| !is_among(Some(token), &["in", "="]));
    let after: Vec<_> = tokens.by_ref().skip(1).collect();
    let is_constant = matches!(after.first(), Some(TokenTree::Ident(root)) if !is_variable(root));
    let text = after.into_iter().collect::<TokenStream>().to_string().replace(' ', "");
    let calls = |start: &&str| text.contains(&format!(".{start}"));
    !is_constant && (text.contains('&') || text.contains("..") || SLICING.iter().any(calls))
}

fn is_among(token: Option<&TokenTree>, words: &[&str]) -> bool {
    token.is_some_and(|token| words.contains(&token.to_string().as_str()))
}

/// Whether the variable is used whole, as an argument or a prop is.
fn is_passed_on(name: &Ident, element: &Element) -> bool {
    let mut is_passed = false;
    let mut visit = |element: &Element| {
        let mut values: Vec<_> = element.attributes.iter().flat_map(|it| &it.value).collect();
        for child in &element.children {
            match child {
                Node::Text(parts) => values.extend(parts.iter().filter_map(|part| match part {
                    TextPart::Interpolation(value) => Some(value),
                    TextPart::Fixed(..) => None,
                })),
                Node::If(branches) => values.extend(branches.iter().flat_map(|it| &it.0)),
                Node::For(header, _) => values.push(header),
                Node::Element(_) => {}
            }
        }
        is_passed |= values.iter().any(|value| stands_alone(name, value.tokens.clone()));
    };
    visit(element);
    each_element(&element.children, &mut visit);
    is_passed
}

fn stands_alone(name: &Ident, code: TokenStream) -> bool {
    let tokens: Vec<_> = code.into_iter().collect();
    tokens.iter().enumerate().any(|(at, token)| match token {
        TokenTree::Group(group) => stands_alone(name, group.stream()),
        TokenTree::Ident(found) if found == name => {
            let (before, after) = (at.checked_sub(1).map(|at| &tokens[at]), tokens.get(at + 1));
            !is_among(before, &["&", "in", "."])
                && (after.is_none() || is_among(after, &[",", ";"]))
        }
        _ => false,
    })
}
