//! Collects errors, so that one compile reports them all and the item is still emitted.

use proc_macro2::{Span, TokenStream};
use quote::ToTokens;
use std::fmt::Display;

#[derive(Default)]
pub struct Diagnostics {
    errors: Vec<syn::Error>,
    is_muted: bool,
}

impl Diagnostics {
    pub fn error(&mut self, span: Span, message: impl Display) {
        self.errors.push(syn::Error::new(span, message));
    }

    /// An error that underlines all of `tokens`.
    pub fn error_on(&mut self, tokens: impl ToTokens, message: impl Display) {
        self.errors.push(syn::Error::new_spanned(tokens, message));
    }

    /// An error about the tags' structure, which an earlier mistake may have caused.
    pub fn follow_up(&mut self, span: Span, message: impl Display) {
        if !self.is_muted {
            self.error(span, message);
        }
    }

    /// Says that tokens were lost, so that the tags' structure is no longer the user's.
    pub fn mute_follow_ups(&mut self) {
        self.is_muted = true;
    }

    pub fn push(&mut self, error: syn::Error) {
        self.errors.push(error);
    }

    /// Attributes for the code around a mistake, whose recovery may leave the user's names unused.
    pub fn quiet_lints(&self) -> Option<TokenStream> {
        let is_quiet = !self.errors.is_empty() && !crate::editor::is_active();
        is_quiet.then(|| quote::quote!(#[allow(unused, non_camel_case_types)]))
    }

    /// Notes a failure and goes on without the value.
    pub fn ok<T>(&mut self, result: syn::Result<T>) -> Option<T> {
        result.map_err(|error| self.push(error)).ok()
    }
}

impl ToTokens for Diagnostics {
    fn to_tokens(&self, tokens: &mut TokenStream) {
        tokens.extend(self.errors.iter().map(syn::Error::to_compile_error));
    }
}
