//! The expressions in a macro that has a syntax of its own, such as `json!`.

use super::macro_arguments::{self, Piece};
use proc_macro2::{Delimiter, Group, TokenStream, TokenTree};
use quote::ToTokens;
use syn::{
    Expr, Macro, Token,
    parse::{ParseStream, Parser, discouraged::Speculative},
};

/// Visits each expression that stands between separators or brackets, and each other token. The
/// tokens stay as they were written unless `visit` changes one.
pub fn each_piece(call: &mut Macro, visit: &mut dyn FnMut(&mut Piece)) {
    if macro_arguments::is_opaque(call) {
        return visit(&mut Piece::Other(call.tokens.clone()));
    }
    let mut is_changed = false;
    let tokens = pieces(call.tokens.clone(), &mut |piece| {
        let written = piece.to_token_stream().to_string();
        visit(piece);
        is_changed |= piece.to_token_stream().to_string() != written;
    });
    if is_changed {
        call.tokens = tokens;
    }
}

fn pieces(tokens: TokenStream, visit: &mut dyn FnMut(&mut Piece)) -> TokenStream {
    let parser = |input: ParseStream| {
        let (mut all, mut may_start) = (TokenStream::new(), true);
        while !input.is_empty() {
            let mut piece = match may_start.then(|| expression(input)).flatten() {
                Some(expr) => Piece::Expr(expr),
                None => match input.parse()? {
                    TokenTree::Group(group) => {
                        let mut inner =
                            Group::new(group.delimiter(), pieces(group.stream(), visit));
                        inner.set_span(group.span());
                        inner.to_tokens(&mut all);
                        may_start = false;
                        continue;
                    }
                    token => Piece::Other(token.into()),
                },
            };
            may_start = matches!(&piece, Piece::Other(it) if ",;:=>%?".contains(&it.to_string()));
            visit(&mut piece);
            piece.to_tokens(&mut all);
        }
        Ok(all)
    };
    parser.parse2(tokens.clone()).unwrap_or(tokens)
}

/// Takes an expression, if a separator follows it. A `name = ..` is left, as it may be no write.
fn expression(input: ParseStream) -> Option<Expr> {
    let rest = input.fork();
    let expr = rest.parse().ok().filter(|expr| !matches!(expr, Expr::Assign(_)))?;
    let ends = rest.is_empty()
        || rest.peek(Token![,])
        || rest.peek(Token![;])
        || rest.peek(Token![:])
        || rest.peek(Token![=>]);
    ends.then(|| input.advance_to(&rest))?;
    Some(expr)
}

/// Whether the macro serialises each of its expressions by reference.
pub fn is_json(call: &Macro) -> bool {
    macro_arguments::name(call) == "json"
}

/// Whether the file of the call defines the macro with one of `fragments` in it, spaces aside. That
/// is all that can be known of how a macro matches its tokens.
pub fn is_defined_with(call: &Macro, fragments: &[&str]) -> bool {
    let Some(name) = call.path.get_ident().filter(|_| !is_json(call)) else { return false };
    let source = name.span().local_file().and_then(|file| std::fs::read_to_string(file).ok());
    let source: String = source.unwrap_or_default().split_whitespace().collect();
    source.split(&format!("macro_rules!{name}{{")).skip(1).any(|rules| {
        let mut depth = 1;
        let rules = rules.split(|next| {
            depth += i32::from(next == '{') - i32::from(next == '}');
            depth == 0
        });
        rules.take(1).any(|rules| fragments.iter().any(|fragment| rules.contains(fragment)))
    })
}

/// The tokens of a `view!` that can name variables: those in braces, and shorthands such as `:name`.
pub(super) fn view_expressions(tokens: TokenStream) -> TokenStream {
    let tokens: Vec<_> = tokens.into_iter().collect();
    let is = |at: Option<usize>, marks: &str| matches!(at.and_then(|at| tokens.get(at)), Some(TokenTree::Punct(it)) if marks.contains(it.as_char()));
    let named = tokens.iter().enumerate().filter(|&(at, token)| match token {
        TokenTree::Group(group) => group.delimiter() == Delimiter::Brace,
        TokenTree::Ident(_) => is(at.checked_sub(1), ":") && !is(Some(at + 1), "=-:"),
        _ => false,
    });
    named.map(|(_, token)| token.clone()).collect()
}
