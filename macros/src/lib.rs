//! The macros of motet. Each one parses, checks and expands; on a mistake it reports it and still
//! emits what it can.

mod ast;
mod check;
mod css;
mod derive;
mod diagnostics;
mod expand;
mod html;
mod modifiers;
mod parse;
mod runtime;
mod script;
mod suggest;
mod unwrap;

use proc_macro::TokenStream;
use runtime::runtime_path;

/// Declares a component: a type with props, events, a setup body and a template.
///
/// Its sections are optional and come in any order: `props`, `emits`, `models`, `slots`, `expose`,
/// `setup`, `template` and `style`.
#[proc_macro]
pub fn component(input: TokenStream) -> TokenStream {
    expand::component::components(input.into()).into()
}

/// The template language as an expression, whose value is a `View`. It takes the variables that it
/// names, as a `move` closure does.
#[proc_macro]
pub fn view(input: TokenStream) -> TokenStream {
    expand::view(input.into()).into()
}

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
