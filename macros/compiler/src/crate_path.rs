//! How generated code names the runtime crate.

use crate::manifest;
use proc_macro2::{Ident, Span, TokenStream};
use quote::quote_spanned;
use std::{cell::RefCell, env, path::Path};

thread_local! {
    /// A package's folder and its name for the runtime. An editor's macro server serves many.
    static FOUND: RefCell<(String, String)> =
        const { RefCell::new((String::new(), String::new())) };
}

fn crate_name() -> String {
    let folder = env::var("CARGO_MANIFEST_DIR").unwrap_or_default();
    FOUND.with_borrow_mut(|found| {
        if found.0 != folder || found.1.is_empty() {
            let name = manifest::runtime_name(Path::new(&folder)).unwrap_or_else(|| "motet".into());
            *found = (folder, name);
        }
        found.1.clone()
    })
}

/// The path of the runtime crate.
pub fn runtime_path() -> TokenStream {
    path_at(Span::call_site())
}

fn path_at(span: Span) -> TokenStream {
    let name = Ident::new(&crate_name(), span);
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
