//! `#[store]`: a composable of which each app has one instance.

mod expand;
mod parse;
#[cfg(test)]
mod tests;

use crate::{diagnostics::Diagnostics, script};
use proc_macro2::{Span, TokenStream};
use quote::quote;

pub fn store(arguments: TokenStream, input: TokenStream) -> TokenStream {
    let mut diagnostics = Diagnostics::default();
    if !arguments.is_empty() {
        diagnostics.error_on(arguments, "`#[store]` takes no arguments");
    }
    let items = match syn::parse2(input.clone()) {
        Ok(syn::Item::Fn(function)) => parse::store(function, &mut diagnostics).map(|store| {
            let (declaration, function) = (expand::declaration(&store), expand::function(store));
            let function = script::composable(TokenStream::new(), function);
            quote!(#declaration #function)
        }),
        Ok(_) => {
            diagnostics.error(Span::call_site(), "`#[store]` goes on a function");
            Some(input)
        }
        // rustc reports the syntax error, and the editor keeps the tokens.
        Err(_) => Some(input),
    };
    quote!(#items #diagnostics)
}
