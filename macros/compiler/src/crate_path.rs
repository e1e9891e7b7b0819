//! How generated code names the runtime crate.

use crate::manifest;
use proc_macro2::{Ident, Span, TokenStream};
use quote::quote_spanned;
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
    let (name, module) = (crate_name(|names| &names.facade, span), Ident::new(module, span));
    quote_spanned!(span=> ::#name::#module)
}

/// The path of the runtime crate.
pub fn runtime_path() -> TokenStream {
    path_at(Span::call_site())
}

fn path_at(span: Span) -> TokenStream {
    let name = crate_name(|names| &names.runtime, span);
    quote_spanned!(span=> ::#name)
}

/// The path of the runtime's `__private` module, placed at `span`.
pub fn private(span: Span) -> TokenStream {
    let root = path_at(span);
    quote_spanned!(span=> #root::__private)
}

/// Brings the traits that generated code calls into scope, without names.
pub fn import_traits() -> TokenStream {
    let span = Span::mixed_site();
    let private = private(span);
    quote_spanned!(span=> #[allow(unused_imports)] use #private::traits::*;)
}
