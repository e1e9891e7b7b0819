//! `#[derive(Reactive)]`: a twin of a struct, with a ref for each field.

mod expand;
mod parse;

use proc_macro2::TokenStream;

pub fn reactive(input: TokenStream) -> TokenStream {
    match parse::plain_struct(input) {
        Ok(plain) => expand::refs(&plain),
        Err(error) => error.into_compile_error(),
    }
}
