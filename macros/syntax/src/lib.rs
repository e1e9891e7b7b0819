//! Parses and checks what motet's macros are given.
//!
//! **This crate is internal to motet, and any release may change its API.** Depend on `motet`.
//!
//! There is a function for each macro, which gives its input as a [`Checked`] tree. That has every
//! error that the macro reports, as `motet-compiler` finds none. The functions work in any program,
//! in a procedural macro or not.
//!
//! ```
//! let checked = motet_syntax::view("<p>Hello</p>\n<buton />".parse().unwrap());
//! let error = checked.errors.iter().next().unwrap();
//! assert!(error.to_string().contains("did you mean `button`?"));
//! assert_eq!(error.span().start().line, 2);
//! ```
//!
//! The public modules have the trees, and the facts that the check and the compiler both go by.

#![forbid(unsafe_code)]

pub mod ast;
pub mod editor;
pub mod event_modifiers;
pub mod html;
pub mod reactive;
pub mod routes;
pub mod rust;
pub mod store;

mod check;
mod css;
mod diagnostics;
mod limits;
mod parse;
mod place;
mod suggest;
mod text_file;

pub use diagnostics::{Checked, Errors};

use diagnostics::Diagnostics;
use proc_macro2::{Span, TokenStream};
use std::path::Path;
use store::StoreItem;
use syn::Item;

/// Checks the input of `component!`.
///
/// A template's or a style's file is read beside `source_file`, which rustc's tokens know by
/// themselves. If neither tells where the source is, the file is left out.
pub fn components(input: TokenStream, source_file: Option<&Path>) -> Checked<Vec<ast::Component>> {
    Diagnostics::collect(|diagnostics| {
        let mut components = parse::components(input, source_file, diagnostics);
        for component in components.iter_mut().filter(|it| it.undecided.is_none()) {
            check::component(component, source_file, diagnostics);
        }
        components
    })
}

/// Checks the input of `view!`.
pub fn view(input: TokenStream) -> Checked<Vec<ast::Node>> {
    Diagnostics::collect(|diagnostics| {
        let input = diagnostics.ok(limits::brackets(&input)).map(|()| input).unwrap_or_default();
        let mut nodes = parse::template(input, Span::call_site(), Default::default(), diagnostics);
        check::view(&mut nodes, diagnostics);
        nodes
    })
}

/// Checks what `#[composable]` is put on.
pub fn composable(arguments: TokenStream, input: TokenStream) -> Checked<Item> {
    Diagnostics::collect(|diagnostics| {
        let mut item = attributed_item("composable", arguments, input, diagnostics);
        if !matches!(item, Item::Fn(_) | Item::Impl(_) | Item::Verbatim(_)) {
            let message = "`#[composable]` goes on a function or an `impl` block";
            diagnostics.error(Span::call_site(), message);
        }
        check::item(&mut item, diagnostics);
        item
    })
}

/// Checks what `#[store]` is put on.
pub fn store(arguments: TokenStream, input: TokenStream) -> Checked<StoreItem> {
    Diagnostics::collect(|diagnostics| {
        let mut item = attributed_item("store", arguments, input.clone(), diagnostics);
        if let Item::Fn(_) = item {
            check::item(&mut item, diagnostics);
        }
        match item {
            Item::Fn(function) => match store::store(function, diagnostics) {
                Some(store) => StoreItem::Store(store.into()),
                None => StoreItem::Refused(TokenStream::new()),
            },
            Item::Verbatim(tokens) => StoreItem::Refused(tokens),
            _ => {
                diagnostics.error(Span::call_site(), "`#[store]` goes on a function");
                StoreItem::Refused(input)
            }
        }
    })
}

/// Checks what `#[derive(Reactive)]` is put on.
pub fn reactive(input: TokenStream) -> Checked<Option<reactive::PlainStruct>> {
    Diagnostics::collect(|diagnostics| diagnostics.ok(reactive::plain_struct(input)))
}

/// Checks what `#[derive(Routes)]` is put on. A table with errors is good only for its names.
pub fn routes(input: TokenStream) -> Checked<Option<routes::RouteTable>> {
    Diagnostics::collect(|diagnostics| routes::table(input, diagnostics))
}

/// The item that the attribute `name` is on.
fn attributed_item(
    name: &str,
    arguments: TokenStream,
    input: TokenStream,
    diagnostics: &mut Diagnostics,
) -> Item {
    if !arguments.is_empty() {
        diagnostics.error_on(arguments, format!("`#[{name}]` takes no arguments"));
    }
    match diagnostics.ok(limits::brackets(&input).and_then(|()| limits::chains(&input))) {
        // rustc reports a syntax error, and the editor keeps the tokens.
        Some(()) => syn::parse2(input.clone()).unwrap_or(Item::Verbatim(input)),
        None => Item::Verbatim(TokenStream::new()),
    }
}
