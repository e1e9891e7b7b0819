//! The macros of motet. Each one parses, checks and expands; on a mistake it reports it and still
//! emits what it can.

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
