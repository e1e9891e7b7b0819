//! Tells a directive of the user's own from a misspelt one of Vue's.

use crate::{
    ast::{BUILT_IN_DIRECTIVES, Name},
    suggest::closest,
};
use proc_macro2::Ident;

/// These are a letter away from a built-in, and yet more likely a function in scope than a slip.
const WORDS: &str = "blind find form in modal mode next shown slow snow test";

/// `is_bound` tells whether a variable is in scope.
pub fn mistake(name: &Name, is_bound: impl Fn(&Ident) -> bool) -> Option<syn::Error> {
    let (text, ident) = (&name.text, name.ident("v_").filter(|_| !name.text.is_empty()));
    let message = match ident {
        None => format!("`v-{text}` names no directive, as it is no Rust name"),
        Some(ident) if is_bound(&ident) || WORDS.split(' ').any(|word| word == text) => {
            return None;
        }
        Some(ident) => format!(
            "unknown directive `v-{text}`; did you mean `v-{}`?\n\
             for a directive of your own by this name, bind `{ident}` in `setup`",
            closest(text, BUILT_IN_DIRECTIVES)?
        ),
    };
    Some(syn::Error::new(name.span, message))
}
