//! How generated code names the runtime crate.

use crate::manifest;
use proc_macro2::{Ident, Punct, Spacing, Span, TokenStream, TokenTree};
use quote::{TokenStreamExt, quote_spanned};
use std::{cell::RefCell, env, path::Path};

/// A package's names for motet.
struct CrateNames {
    /// Of `motet`, or of `motet-core` in a library that depends on that alone.
    runtime: String,
    /// Of `motet`, which has the libraries.
    facade: String,
}

thread_local! {
    /// The latest package's folder and its names. An editor's macro server serves many.
    static FOUND: RefCell<Option<(String, CrateNames)>> = const { RefCell::new(None) };
}

fn crate_name(pick: fn(&CrateNames) -> &String, span: Span) -> Ident {
    let folder = env::var("CARGO_MANIFEST_DIR").unwrap_or_default();
    FOUND.with_borrow_mut(|found| {
        found.take_if(|(known, _)| *known != folder);
        let (_, names) = found.get_or_insert_with(|| {
            let [runtime, facade] = [&["motet", "motet-core"][..], &["motet"]].map(|packages| {
                manifest::name_of(packages, Path::new(&folder)).unwrap_or_else(|| "motet".into())
            });
            (folder, CrateNames { runtime, facade })
        });
        Ident::new(pick(names), span)
    })
}

/// The path of the module that `motet` has for one of its libraries, placed at `span`.
pub fn library(module: &str, span: Span) -> TokenStream {
    path(&[crate_name(|names| &names.facade, span), Ident::new(module, span)], span)
}

/// The path of the runtime crate.
pub fn runtime_path() -> TokenStream {
    let span = Span::call_site();
    path(&[crate_name(|names| &names.runtime, span)], span)
}

/// The path of the runtime's `__private` module, placed at `span`.
pub fn private(span: Span) -> TokenStream {
    path(&[crate_name(|names| &names.runtime, span), Ident::new("__private", span)], span)
}

/// An app needs thousands of these, so they are built without `quote!`'s nested streams.
fn path(segments: &[Ident], span: Span) -> TokenStream {
    let colon = |spacing| {
        let mut colon = Punct::new(':', spacing);
        colon.set_span(span);
        TokenTree::Punct(colon)
    };
    let mut path = TokenStream::new();
    for segment in segments {
        path.append(colon(Spacing::Joint));
        path.append(colon(Spacing::Alone));
        path.append(segment.clone());
    }
    path
}

/// Brings the traits that generated code calls into scope, without names.
pub fn import_traits() -> TokenStream {
    let span = Span::mixed_site();
    let private = private(span);
    quote_spanned!(span=> #[allow(unused_imports)] use #private::traits::*;)
}
