//! The Rust in a template file.

use crate::{
    ast::{Place, Value},
    diagnostics::Diagnostics,
    limits,
};
use proc_macro2::{Span, TokenStream};
use quote::ToTokens;
use syn::LitStr;

/// Only these are decoded, as `&sum;` is Rust too.
const REFERENCES: [(&str, &str); 6] = [
    ("&lt;", "<"),
    ("&gt;", ">"),
    ("&quot;", "\""),
    ("&apos;", "'"),
    ("&#39;", "'"),
    ("&amp;", "&"),
];

/// How many ends are tried for one expression, which bounds the work on a broken file.
const MOST_ENDS: usize = 16;

/// All of its tokens have `span`.
pub fn value(text: &str, span: Span, place: Option<Place>, diagnostics: &mut Diagnostics) -> Value {
    diagnostics.enter(&place);
    let unlexed = || syn::Error::new(span, "this is not Rust: a bracket or a quote is left open");
    let tokens = (lexed(text).ok_or_else(unlexed))
        .and_then(|(text, tokens)| {
            limits::brackets(&tokens).map_err(|error| syn::Error::new(span, error))?;
            LitStr::new(&text, span).parse()
        })
        .unwrap_or_else(|error| diagnostics.fail(error).into_token_stream());
    Value { place, ..Value::new(tokens, span) }
}

/// The length of the code that starts `text`, up to the first `end` outside its brackets and strings.
pub fn length(text: &str, end: &str) -> Option<usize> {
    let braces = text.match_indices('}').map(|(at, _)| at);
    let mut ends = braces.filter(|&at| text[at..].starts_with(end)).take(MOST_ENDS).peekable();
    let first = *ends.peek()?;
    Some(ends.find(|&at| lexed(&text[..at]).is_some()).unwrap_or(first))
}

fn lexed(written: &str) -> Option<(String, TokenStream)> {
    let decode =
        |text: String, (reference, character): (&str, &str)| text.replace(reference, character);
    let text = REFERENCES.into_iter().fold(written.to_owned(), decode);
    let lex = |text: String| text.parse().ok().map(|tokens| (text, tokens));
    lex(with_double_quotes(&text)).or_else(|| lex(text))
}

/// Makes a string of each `'text'` that is no `char`, since an attribute's value is most often in
/// double quotes itself.
fn with_double_quotes(code: &str) -> String {
    let (mut mended, mut rest) = (String::new(), code);
    while let Some(start) = rest.find(['\'', '"']) {
        let (before, quoted) = rest.split_at(start);
        let (quote, body) = quoted.split_at(1);
        let mut is_escaped = false;
        let closes = |character: char| {
            let closes = !is_escaped && quote.starts_with(character);
            is_escaped = !is_escaped && character == '\\';
            closes
        };
        let Some(end) = body.find(closes) else { break };
        let (text, whole) = (&body[..end], &quoted[..end + 2]);
        let is_escape = |text: &str| {
            text.len() == 1
                || text.starts_with('x') && text.len() == 3
                || text.starts_with("u{") && text.find('}') == Some(text.len() - 1)
        };
        let is_char = text.chars().count() == 1 || text.strip_prefix('\\').is_some_and(is_escape);
        let is_lifetime = before.ends_with(['&', '<']) && body.starts_with("static");
        mended += before;
        if is_lifetime {
            mended += quote;
            rest = body;
            continue;
        } else if quote == "\"" || is_char {
            mended += whole;
        } else {
            mended.extend(["\"", &text.replace("\\\"", "\"").replace('"', "\\\""), "\""]);
        }
        rest = &quoted[whole.len()..];
    }
    mended + rest
}
