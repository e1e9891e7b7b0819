//! The expressions among a macro call's arguments.

use proc_macro2::{Ident, TokenStream, TokenTree};
use quote::{ToTokens, quote};
use syn::{Expr, Macro, Token, parse::ParseStream};

pub enum Piece {
    Expr(Expr),
    /// The pattern of `matches!`, which binds names for its guard.
    Pattern(syn::Pat),
    /// Separators, and the names of format arguments.
    Other(TokenStream),
}

impl ToTokens for Piece {
    fn to_tokens(&self, tokens: &mut TokenStream) {
        match self {
            Self::Expr(expr) => expr.to_tokens(tokens),
            Self::Pattern(pattern) => pattern.to_tokens(tokens),
            Self::Other(other) => other.to_tokens(tokens),
        }
    }
}

pub fn name(call: &Macro) -> String {
    call.path.segments.last().map(|segment| segment.ident.to_string()).unwrap_or_default()
}

/// Whether the macro only borrows its arguments, as the formatting macros do.
pub fn borrows(call: &Macro) -> bool {
    let name = name(call);
    ["format", "print", "eprint", "write", "assert", "debug_assert"]
        .iter()
        .any(|start| name.starts_with(start))
        || ["panic", "matches", "error", "warn", "info", "debug", "trace", "log"]
            .contains(&name.as_str())
}

/// Whether the macro's tokens are no expressions of the code around it.
pub(super) fn is_opaque(call: &Macro) -> bool {
    let opaque = ["stringify", "cfg", "view", "component", "macro_rules", "quote", "quote_spanned"];
    opaque.contains(&name(call).as_str())
}

/// Splits the arguments, if they are expressions between commas or semicolons.
pub fn parse(call: &Macro) -> Option<Vec<Piece>> {
    let name = name(call);
    if is_opaque(call) {
        return None;
    }
    let pieces = |input: ParseStream| {
        let (mut pieces, mut after_string) = (Vec::new(), false);
        while !input.is_empty() {
            if name == "matches" && pieces.len() == 2 {
                pieces.push(Piece::Pattern(syn::Pat::parse_multi_with_leading_vert(input)?));
                if input.peek(Token![if]) {
                    pieces.push(Piece::Other(input.parse::<Token![if]>()?.into_token_stream()));
                    pieces.push(Piece::Expr(input.parse()?));
                }
            } else {
                if after_string
                    && input.peek(syn::Ident)
                    && input.peek2(Token![=])
                    && !input.peek2(Token![==])
                {
                    let named = [input.parse::<TokenTree>()?, input.parse()?];
                    pieces.push(Piece::Other(named.into_iter().collect()));
                }
                after_string |= input.peek(syn::LitStr);
                pieces.push(Piece::Expr(input.parse()?));
            }
            if input.peek(Token![;]) || input.peek(Token![,]) {
                pieces.push(Piece::Other(input.parse::<TokenTree>()?.into()));
            } else if !input.is_empty() {
                return Err(input.error("not a list of expressions"));
            }
        }
        Ok(pieces)
    };
    call.parse_body_with(pieces).ok()
}

/// Whether `code` may name the variable `name`.
pub fn names(code: impl ToTokens, name: &Ident) -> bool {
    let mut is_named = false;
    each_name(code.into_token_stream(), &mut |found| is_named |= found == name);
    is_named
}

/// The names that a macro in statement position may declare, as in `declare!(count = 0)`.
pub fn declared_names(call: &Macro) -> Vec<Ident> {
    let tokens: Vec<_> = call.tokens.clone().into_iter().collect();
    let is_among = |position: Option<usize>, words: &[&str]| {
        let token = position.and_then(|position| tokens.get(position));
        token.is_none_or(|token| words.contains(&token.to_string().as_str()))
    };
    let declared = tokens.iter().enumerate().filter_map(|(position, token)| match token {
        TokenTree::Ident(name)
            if is_among(position.checked_sub(1), &[",", ";", "let", "mut"])
                && is_among(Some(position + 1), &[",", ";", "=", ":"]) =>
        {
            Some(name.clone())
        }
        _ => None,
    });
    if borrows(call) { Vec::new() } else { declared.collect() }
}

/// Gives a bare `assert!` the message that it would have had before its condition was rewritten.
pub fn keep_assertion_message(call: &mut Macro, written: TokenStream) {
    if ["assert", "debug_assert"].contains(&name(call).as_str())
        && syn::parse2::<Expr>(written.clone()).is_ok()
    {
        call.tokens.extend(quote!(, "assertion failed: {}", ::core::stringify!(#written)));
    }
}

/// Calls `found` with each name in `tokens` that could be a variable, also in format strings.
pub fn each_name(tokens: TokenStream, found: &mut impl FnMut(&Ident)) {
    let mut after_dot = false;
    for token in tokens {
        match &token {
            TokenTree::Ident(name) if !after_dot => found(name),
            TokenTree::Group(group) => each_name(group.stream(), found),
            TokenTree::Literal(literal) => each_captured(literal, found),
            _ => {}
        }
        after_dot = matches!(&token, TokenTree::Punct(dot) if dot.as_char() == '.') && !after_dot;
    }
}

/// Calls `found` with each variable that `literal` would capture as a format string.
pub fn each_captured(literal: &proc_macro2::Literal, found: &mut impl FnMut(&Ident)) {
    if !literal.to_string().as_bytes().contains(&b'{') {
        return;
    }
    let syn::Lit::Str(text) = syn::Lit::new(literal.clone()) else { return };
    for (shown, counts) in holes(&text) {
        shown.iter().chain(&counts).for_each(&mut *found);
    }
}

/// For each hole of a format string, the name that it shows and those of its width and precision.
fn holes(format: &syn::LitStr) -> Vec<(Option<Ident>, Vec<Ident>)> {
    let name = |text: &str| {
        let mut name = syn::parse_str::<Ident>(text).ok()?;
        name.set_span(format.span());
        Some(name)
    };
    // A width may come straight after the flag `0`.
    let count = |before_dollar: &str| {
        let word = before_dollar.rsplit(|it: char| it != '_' && !it.is_alphanumeric()).next()?;
        name(word.strip_prefix('0').unwrap_or(word))
    };
    let hole = |rest: &str| {
        let inside = rest.split('}').next().unwrap_or_default();
        let (shown, style) = inside.split_once(':').unwrap_or((inside, ""));
        let counts = style.split_inclusive('$').filter_map(|it| count(it.strip_suffix('$')?));
        (name(shown), counts.collect())
    };
    format.value().replace("{{", "").split('{').skip(1).map(hole).collect()
}

/// Passes as a named argument each width or precision that a call of one of std's formatting macros
/// would capture, as in `{amount:.digits$}`, and that `value` has code for. A ref is no `usize`.
pub fn pass_counts(
    call: &Macro,
    pieces: &mut Vec<Piece>,
    mut value: impl FnMut(&Ident) -> Option<Expr>,
) {
    let position = match name(call).trim_start_matches("debug_") {
        "format" | "format_args" | "print" | "println" | "eprint" | "eprintln" | "panic" => 0,
        "write" | "writeln" | "assert" => 1,
        "assert_eq" | "assert_ne" => 2,
        _ => return,
    };
    let Some(Piece::Expr(Expr::Lit(syn::ExprLit { lit: syn::Lit::Str(format), .. }))) =
        pieces.get(2 * position)
    else {
        return;
    };
    for count in holes(format).into_iter().flat_map(|hole| hole.1) {
        let is_passed = pieces.iter().any(|piece| {
            matches!(piece, Piece::Other(named) if named.clone().into_iter().next()
                .is_some_and(|first| count == first.to_string()))
        });
        let Some(value) = value(&count).filter(|_| !is_passed) else { continue };
        if matches!(pieces.last(), Some(Piece::Expr(_))) {
            pieces.push(Piece::Other(quote!(,)));
        }
        pieces.extend([Piece::Other(quote!(#count =)), Piece::Expr(value)]);
    }
}
