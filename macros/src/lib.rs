//! The entry points of motet's macros. `motet-syntax` parses and checks, and `motet-compiler` expands.

#![deny(missing_docs)]
#![forbid(unsafe_code)]

use proc_macro::TokenStream;

/// Declares a component: a type with props, events, a setup body and a template.
///
/// Its sections are optional and come in any order: `props`, `emits`, `models`, `slots`, `expose`,
/// `setup`, `template` and `style`.
#[proc_macro]
pub fn component(input: TokenStream) -> TokenStream {
    motet_compiler::components(motet_syntax::components(input.into(), None)).into()
}

/// The template language as an expression, whose value is a `View`. It takes the variables that it
/// names, as a `move` closure does.
#[proc_macro]
pub fn view(input: TokenStream) -> TokenStream {
    motet_compiler::view(motet_syntax::view(input.into())).into()
}

/// Compiles a function, or each function of an `impl` block, as the body of `setup` is compiled.
#[proc_macro_attribute]
pub fn composable(arguments: TokenStream, item: TokenStream) -> TokenStream {
    motet_compiler::composable(motet_syntax::composable(arguments.into(), item.into())).into()
}

/// Gives a struct `User` a twin, `UserRefs`, with a ref for each field; `reactive(user)` makes one.
///
/// A field marked `#[reactive(nested)]` is taken apart too: a reactive struct becomes its twin,
/// and a `Vec` a `ReactiveVec`.
#[proc_macro_derive(Reactive, attributes(reactive))]
pub fn reactive(input: TokenStream) -> TokenStream {
    motet_compiler::reactive(motet_syntax::reactive(input.into())).into()
}

/// Makes an enum a table of routes, each variant with its path and its page.
///
/// | On a variant, in `#[route(..)]` | Meaning |
/// |---|---|
/// | `"/users/:id/*rest"` | Its path. `:id` is a segment and `*rest` a `Vec` of those left. |
/// | `component = Page` | Its page, which gets the fields as props. |
/// | `view = view! { .. }` | Its page, in which the fields are refs. |
/// | `redirect = Self::Other { id }` | Where it leads instead. |
/// | `not_found` | With no path, it takes every unmatched URL into its one `String` field. |
///
/// | On a field | Meaning |
/// |---|---|
/// | `query`, `query = "key"` | It is in the query: one value, an `Option` or a `Vec`. |
/// | `default = 1` | Its value when the query lacks it, in the place of `Default`'s. |
/// | `fragment` | It is the part after `#`, as an `Option`. |
/// | `nested` | It is another enum of routes, which takes the rest of the URL. |
#[proc_macro_derive(Routes, attributes(route))]
pub fn routes(input: TokenStream) -> TokenStream {
    motet_compiler::routes(motet_syntax::routes(input.into())).into()
}

/// Makes a composable a store: each app runs it once, and all its callers get the same value.
///
/// The function takes nothing, and ends with a struct literal of its return type, which this
/// declares. Its `ref_`s and `reactive`s are the state, and the closures that it lists are the
/// actions.
#[proc_macro_attribute]
pub fn store(arguments: TokenStream, item: TokenStream) -> TokenStream {
    motet_compiler::store(motet_syntax::store(arguments.into(), item.into())).into()
}
