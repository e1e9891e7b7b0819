//! HTML's comments, and the text that Rust takes for one of its own.

use super::{
    cursor::{Token, Tokens, touches},
    source_text::SourceText,
};
use crate::{diagnostics::Diagnostics, editor};
use proc_macro2::{Span, TokenTree};

/// What stands before a place in an element's content.
#[derive(Clone, Copy, PartialEq)]
pub enum Previous {
    /// The start of the template, or an HTML comment.
    Nothing,
    BareText,
    Interpolation,
    TagOrLiteral,
}

const IN_QUOTES: &str = "put the text in quotes, as `\"https://example.org\"`\n\
                         if a comment is meant, give it a line of its own";

/// Reports a comment after `token` that was surely meant as text, and warns of one that may be.
/// `open` has the enclosing tags.
pub fn check_after(
    token: Span,
    previous: Previous,
    open: &[String],
    source: &SourceText,
    diagnostics: &mut Diagnostics,
) {
    let parent = open.last().map_or("", String::as_str);
    let is_preformatted = open.iter().any(|tag| tag == "pre" || tag == "textarea");
    let comments = source.comments_after(token);
    let Some(comment) = comments.first().filter(|_| previous != Previous::Nothing) else { return };
    let (text, is_on_line) = (comment.text, !comment.gap.contains('\n'));
    if parent == "style" && text.starts_with("/*") {
        return;
    }
    let has_value = text.contains("{{") && text.contains("}}");
    let has_markup = has_value || text.contains("</") || text.contains("/>");
    let count = |mark: &str| text.matches(&format!("{mark}{parent}")).count();
    let is_lost = match previous {
        Previous::BareText => true,
        Previous::Interpolation => has_value || comment.gap.is_empty(),
        _ => false,
    } || !parent.is_empty() && text.starts_with("//") && count("</") > count("<");
    let is_doubtful = previous == Previous::Interpolation || has_markup || comment.gap.is_empty();
    if is_on_line && is_lost {
        diagnostics
            .error(token, format!("Rust reads the rest of this text as a comment; {IN_QUOTES}"));
        diagnostics.mute_follow_ups();
    } else if is_preformatted {
        diagnostics.warn(token, "Rust drops the comment after this; to show it, put it in quotes");
    } else if is_on_line && is_doubtful {
        diagnostics
            .warn(token, format!("Rust drops the comment after this; to show it, {IN_QUOTES}"));
    }
}

/// Takes the rest of a comment whose `<!--` was taken last. It ends at the first `-->` in the
/// source, wherever Rust's lexer has put that.
pub fn skip_html(tokens: &mut Tokens, source: &SourceText, diagnostics: &mut Diagnostics) {
    let start = tokens.last;
    if touches(start, tokens.span()) && (tokens.eat(">") || tokens.eat_joined("->")) {
        return;
    }
    loop {
        let comments = source.comments_after(tokens.last);
        let hidden = comments.iter().find_map(|comment| comment.text.split_once("-->"));
        if let Some((_, rest)) = hidden {
            if !rest.trim().is_empty() {
                let message = "Rust reads what follows this comment's `-->` as a comment too; move \
                               that to the next line";
                diagnostics.error(tokens.last, message);
                diagnostics.mute_follow_ups();
            }
            return;
        }
        if tokens.eat_joined("-->") || tokens.eat_joined("--!>") {
            return;
        }
        if let Some(TokenTree::Group(_)) = tokens.tree(0) {
            tokens.open_group();
            continue;
        }
        match tokens.take() {
            Some(Token::Tree(TokenTree::Literal(text))) if text.to_string().contains("-->") => {
                let message = "this comment's `-->` is inside a Rust string; take out the `\"`";
                diagnostics.error(text.span(), message);
            }
            Some(_) => {}
            // An editor gives no source text, where the end may be.
            None if editor::is_active() => return,
            None => {
                return diagnostics.error(start, "this comment is never closed; end it with `-->`");
            }
        }
    }
}
