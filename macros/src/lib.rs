//! The macros of motet. Each one parses, checks and expands; on a mistake it reports it and still
//! emits what it can.

mod derive;
mod diagnostics;
mod runtime;
mod script;

use proc_macro::TokenStream;
use runtime::runtime_path;

/// Compiles a function, or each function of an `impl` block, as the body of `setup` is compiled.
#[proc_macro_attribute]
pub fn composable(arguments: TokenStream, item: TokenStream) -> TokenStream {
    script::composable(arguments.into(), item.into()).into()
}

/// Gives a struct `User` a twin, `UserRefs`, with a ref for each field; `reactive(user)` makes one.
///
/// A field marked `#[reactive(nested)]` is taken apart too: a reactive struct becomes its twin,
/// and a `Vec` a `ReactiveVec`.
#[proc_macro_derive(Reactive, attributes(reactive))]
pub fn reactive(input: TokenStream) -> TokenStream {
    derive::reactive(input.into()).into()
}
