//! Collects errors, so that one compile reports them all and the item is still emitted.

use crate::{editor, place::Place};
use proc_macro2::{Span, TokenStream};
use quote::{ToTokens, quote, quote_spanned};
use std::fmt::Display;
use syn::Expr;

/// A macro's input, parsed and checked. Each mistake in it is mended or cut out of the tree.
#[non_exhaustive]
pub struct Checked<T> {
    /// What the input comes to.
    pub tree: T,
    /// What was wrong with it.
    pub errors: Errors,
}

/// The errors that a check found, to which nothing can be added. As tokens, they fail the build.
#[derive(Default)]
pub struct Errors {
    errors: Vec<syn::Error>,
    warnings: Vec<syn::Error>,
}

impl Errors {
    /// Whether the input had no mistake.
    pub fn is_empty(&self) -> bool {
        self.errors.is_empty()
    }

    /// Each error, with its message and its place.
    pub fn iter(&self) -> impl Iterator<Item = &syn::Error> {
        self.errors.iter()
    }

    /// What is allowed, but is likely not what was meant.
    pub fn warnings(&self) -> impl Iterator<Item = &syn::Error> {
        self.warnings.iter()
    }
}

impl ToTokens for Errors {
    fn to_tokens(&self, tokens: &mut TokenStream) {
        tokens.extend(self.iter().map(syn::Error::to_compile_error));
        // A macro has no other way to warn than to use something deprecated.
        for warning in self.warnings().filter(|_| self.is_empty()) {
            let (note, name) =
                (warning.to_string(), quote_spanned!(warning.span()=> motet_warning));
            tokens.extend(quote!(const _: () = {
                #[deprecated(note = #note)]
                macro_rules! #name { () => {} }
                #name!();
            };));
        }
    }
}

#[derive(Default)]
pub struct Diagnostics {
    errors: Errors,
    mistakes: usize,
    is_muted: bool,
    /// The part of a template file that is being read. All of its tokens have one span.
    place: Option<Place>,
}

impl Diagnostics {
    /// What `check` gives, with the errors that it reports.
    pub fn collect<T>(check: impl FnOnce(&mut Self) -> T) -> Checked<T> {
        let mut diagnostics = Self::default();
        Checked { tree: check(&mut diagnostics), errors: diagnostics.errors }
    }

    /// How many mistakes have been found.
    pub fn mistakes(&self) -> usize {
        self.mistakes
    }

    pub fn push(&mut self, error: syn::Error) {
        self.mistakes += 1;
        self.errors.errors.push(self.located(error));
    }

    pub fn warn(&mut self, span: Span, message: impl Display) {
        self.errors.warnings.push(self.located(syn::Error::new(span, message)));
    }

    /// Says where in a template file the next mistakes are, if `place` tells.
    pub fn enter(&mut self, place: &Option<Place>) {
        if place.is_some() {
            self.place.clone_from(place);
        }
    }

    /// Says that the next mistakes are in no template file.
    pub fn leave_file(&mut self) {
        self.place = None;
    }

    fn located(&self, error: syn::Error) -> syn::Error {
        match &self.place {
            Some(place) => syn::Error::new(error.span(), format!("{error}\nat {place}")),
            None => error,
        }
    }

    /// The [`stand_in`] for `error` as it is reported here.
    pub fn stand_in(&self, error: &syn::Error) -> Expr {
        stand_in(&self.located(error.clone()))
    }

    pub fn extend(&mut self, errors: impl IntoIterator<Item = syn::Error>) {
        errors.into_iter().for_each(|error| self.push(error));
    }

    pub fn error(&mut self, span: Span, message: impl Display) {
        self.push(syn::Error::new(span, message));
    }

    /// An error that underlines all of `tokens`.
    pub fn error_on(&mut self, tokens: impl ToTokens, message: impl Display) {
        self.push(syn::Error::new_spanned(tokens, message));
    }

    /// Reports `error`, and gives the expression to put in the place of the wrong one.
    pub fn fail(&mut self, error: syn::Error) -> Expr {
        let stand_in = self.stand_in(&error);
        // rustc shows an error once, however often it is raised. An editor would show both.
        if editor::is_active() {
            self.mistakes += 1
        } else {
            self.push(error)
        }
        stand_in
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

    /// Notes a failure and goes on without the value.
    pub fn ok<T>(&mut self, result: syn::Result<T>) -> Option<T> {
        result.map_err(|error| self.push(error)).ok()
    }
}

/// An expression that raises `error`, which is reported too. rustc gives it a type that causes no
/// further errors.
pub fn stand_in(error: &syn::Error) -> Expr {
    let error = error.to_compile_error();
    Expr::Verbatim(quote!((#error)))
}
