//! What binds variables in a template: the header of a `v-for`, and the arguments of a `#slot`.

use crate::{
    ast::{LoopHeader, Value},
    diagnostics::Diagnostics,
    rust::recover,
};
use proc_macro2::{Delimiter, Ident, TokenStream, TokenTree};
use syn::{Pat, Token, parse::ParseStream};

pub fn loop_header(value: &Value, diagnostics: &mut Diagnostics) -> Option<LoopHeader> {
    let split = |input: ParseStream| {
        let pattern = Pat::parse_single(input)?;
        input.parse::<Token![in]>()?;
        Ok((pattern, input.parse::<TokenStream>()?))
    };
    let (pattern, tokens) = match recover::within(split, value.tokens.clone(), value.span) {
        Ok(parts) => parts,
        Err(_) if value.tokens.to_string().contains("compile_error") => {
            (syn::parse_quote!(_), value.tokens.clone())
        }
        Err(error) => {
            let message = "`v-for` takes `item in items` or `(item, index) in items`";
            diagnostics.error(error.span(), message);
            return None;
        }
    };
    let (item, index) = match pattern {
        Pat::Tuple(pair) if pair.elems.len() == 2 => {
            (pair.elems[0].clone(), Some(pair.elems[1].clone()))
        }
        Pat::Tuple(_) => {
            let message = "in `v-for`, `(a, b)` is an item and its index; to take an item apart, \
                           write `((a, b, c), _)`";
            diagnostics.error_on(&pattern, message);
            (pattern, None)
        }
        item => (item, None),
    };
    Some(LoopHeader { item, index, items: recover::expression(tokens, value.span, diagnostics) })
}

pub fn slot_arguments(value: &Value, diagnostics: &mut Diagnostics) -> Vec<(Ident, Ident)> {
    // Vue's quoted form has braces of its own.
    let tokens = match &value.tokens.clone().into_iter().collect::<Vec<_>>()[..] {
        [TokenTree::Group(group)] if group.delimiter() == Delimiter::Brace => group.stream(),
        _ => value.tokens.clone(),
    };
    recover::within(arguments, tokens, value.span).unwrap_or_else(|error| {
        let message = "a slot's arguments are bound by name: `#row={item, index}`, \
                       or `{item: todo}` to rename one";
        diagnostics.error(error.span(), message);
        Vec::new()
    })
}

/// `item, index: position`: each argument's name, and the variable that it is bound to.
fn arguments(input: ParseStream) -> syn::Result<Vec<(Ident, Ident)>> {
    let argument = |input: ParseStream| {
        let name: Ident = input.parse()?;
        let variable = if input.parse::<Option<Token![:]>>()?.is_some() {
            input.parse()?
        } else {
            name.clone()
        };
        Ok((name, variable))
    };
    Ok(input.parse_terminated(argument, Token![,])?.into_iter().collect())
}
