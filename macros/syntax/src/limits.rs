//! How deep code may nest. The limits keep every recursive walk within the compiler's stack.

use crate::rust::recover::{is_block, is_punct};
use proc_macro2::{Spacing, Span, TokenStream, TokenTree};

/// How deep elements may nest, and brackets.
pub const DEPTH: usize = 256;
pub const TYPE_DEPTH: usize = 64;
/// The brackets around an expression that are the macro's own: a body, a section and `{{ }}`.
const OWN_BRACKETS: usize = 4;
/// An operator, a call or a field is a link. A level of nesting takes the stack of this many.
const LEVEL: usize = 4;
/// syn's parser of types has larger frames.
const TYPE_LEVEL: usize = LEVEL * DEPTH / TYPE_DEPTH;
const LINKS: usize = (DEPTH + OWN_BRACKETS) * LEVEL;

/// Checks a macro's whole input, before anything recurses into it.
pub fn brackets(input: &TokenStream) -> syn::Result<()> {
    let mut open = vec![input.clone().into_iter()];
    while let Some(innermost) = open.last_mut() {
        match innermost.next() {
            Some(TokenTree::Group(group)) if open.len() > DEPTH + OWN_BRACKETS => {
                let message = format!(
                    "brackets nest more than {DEPTH} deep here; move the inner part to a `let` or \
                     a function"
                );
                return Err(syn::Error::new(group.span_open(), message));
            }
            Some(TokenTree::Group(group)) => open.push(group.stream().into_iter()),
            Some(_) => {}
            None => drop(open.pop()),
        }
    }
    Ok(())
}

/// Checks Rust code whose brackets are within the limit, before it is parsed.
pub fn chains(code: &TokenStream) -> syn::Result<()> {
    count_links(code.clone(), 0, false)
}

fn too_deep(at: Span, in_type: bool) -> syn::Error {
    let message = match in_type {
        true => format!(
            "this nests more than {TYPE_DEPTH} deep; name a part of it with `type` or `let`"
        ),
        false => format!(
            "this expression nests more than {DEPTH} deep, or chains more than {} operators and \
             calls; split it up with `let`",
            DEPTH * LEVEL
        ),
    };
    syn::Error::new(at, message)
}

/// Counts links since the start of the statement or the list item, on top of those `outside`.
/// `is_type` says that the code may be part of a type.
fn count_links(code: TokenStream, outside: usize, is_type: bool) -> syn::Result<()> {
    let (mut links, mut open_angles, mut in_type) = (outside, 0_usize, is_type);
    let mut previous = None::<TokenTree>;
    for token in code {
        let follows = |mark| previous.as_ref().is_some_and(|previous| is_punct(previous, mark));
        match &token {
            TokenTree::Punct(punct) => match punct.as_char() {
                ';' | '#' => (links, open_angles, in_type) = (outside, 0, is_type),
                '>' if follows('=') => (links, open_angles, in_type) = (outside, 0, is_type),
                '>' if follows('-') => in_type = true,
                // Generic arguments go on nesting past a comma.
                ',' => {
                    (links, in_type) =
                        (outside + open_angles * TYPE_LEVEL, is_type || open_angles > 0)
                }
                '<' => (links, open_angles, in_type) = (links + TYPE_LEVEL, open_angles + 1, true),
                '>' if open_angles > 0 => open_angles -= 1,
                ':' if !follows(':') && punct.spacing() == Spacing::Alone => in_type = true,
                '&' | '*' if in_type => links += TYPE_LEVEL,
                // A closure has two.
                '|' => links += LEVEL / 2,
                '=' => (links, in_type) = (links + LEVEL, is_type),
                _ => links += 1,
            },
            TokenTree::Ident(word) => match word.to_string().as_str() {
                "else" => links += 1,
                "as" => (links, in_type) = (links + 1, true),
                _ if previous.as_ref().is_some_and(is_block) => links = outside,
                "if" => links += LEVEL / 2,
                "return" | "break" | "yield" | "match" | "while" | "for" => links += LEVEL,
                "fn" | "dyn" | "impl" | "type" => links += TYPE_LEVEL,
                _ => {}
            },
            // The arguments of a template or of any other macro may be no Rust at all.
            TokenTree::Group(_) if follows('!') && is_block(&token) => links += 1,
            TokenTree::Group(group) => {
                in_type &= !is_block(&token);
                count_links(
                    group.stream(),
                    links + if in_type { TYPE_LEVEL } else { LEVEL },
                    in_type,
                )?;
                links += 1;
            }
            TokenTree::Literal(_) => {}
        }
        if links > LINKS {
            return Err(too_deep(token.span(), in_type));
        }
        previous = Some(token);
    }
    Ok(())
}
