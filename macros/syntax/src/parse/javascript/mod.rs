//! JavaScript where Rust belongs. Each habit is reported with what to write, and then mended or
//! cut out, so that it causes no second error. No pattern here can be valid Rust.

use crate::{
    ast::Attribute,
    diagnostics::Diagnostics,
    limits,
    rust::recover::{is_block, is_punct},
};
use proc_macro2::{Delimiter, Group, Ident, Spacing, Span, TokenStream, TokenTree};
use quote::{ToTokens, quote, quote_spanned};

mod names;
mod operators;

/// Where the code stands.
#[derive(Clone, Copy, Default)]
pub struct Habits<'a> {
    /// Which of JavaScript's names, such as `this`, mean nothing here.
    pub undeclared: &'a [&'static str],
    pub in_setup: bool,
}

pub use names::undeclared;

struct Habit {
    message: String,
    /// How many tokens the error underlines.
    length: usize,
    cure: Cure,
}

enum Cure {
    /// The underlined tokens become these.
    Replace(TokenStream),
    /// The expression around them is dropped.
    Cut,
    /// This many tokens from the underlined ones on are replaced by a statement.
    Restate(usize, TokenStream),
}

impl Habit {
    fn new(length: usize, cure: Cure, message: impl Into<String>) -> Option<Self> {
        Some(Self { message: message.into(), length, cure })
    }
}

/// A place among the tokens between two brackets.
struct Position<'a> {
    before: &'a [TokenTree],
    rest: &'a [TokenTree],
    /// The brackets, or `None` at the top of a section or a value.
    within: Option<Delimiter>,
}

impl Position<'_> {
    /// Whether the punctuation `marks` comes `ahead` tokens from here.
    fn has(&self, ahead: usize, marks: &str) -> bool {
        let mut found = self.rest.iter().skip(ahead);
        marks.chars().all(|mark| found.next().is_some_and(|token| is_punct(token, mark)))
    }

    fn follows(&self, mark: char) -> bool {
        self.before.last().is_some_and(|token| is_punct(token, mark))
    }

    fn word(&self, ahead: usize) -> Option<&Ident> {
        if let TokenTree::Ident(word) = self.rest.get(ahead)? { Some(word) } else { None }
    }

    fn group(&self, ahead: usize, delimiter: Delimiter) -> Option<&Group> {
        match self.rest.get(ahead)? {
            TokenTree::Group(group) if group.delimiter() == delimiter => Some(group),
            _ => None,
        }
    }

    fn starts_statement(&self) -> bool {
        self.before.last().is_none_or(|last| is_punct(last, ';') || is_block(last))
    }

    fn span(&self) -> Span {
        self.rest[0].span()
    }
}

fn is_word(token: &TokenTree, words: &[&str]) -> bool {
    matches!(token, TokenTree::Ident(found) if words.iter().any(|word| found == word))
}

fn is_joint(token: &TokenTree) -> bool {
    matches!(token, TokenTree::Punct(punct) if punct.spacing() == Spacing::Joint)
}

/// Whether `tokens[at]` is `mark`, and no part of a longer operator.
fn is_lone(tokens: &[TokenTree], at: usize, mark: char) -> bool {
    tokens.get(at).is_some_and(|token| is_punct(token, mark) && !is_joint(token))
        && !tokens[..at].last().is_some_and(is_joint)
}

/// Where the expression that `before` ends in starts.
fn expression_start(before: &[TokenTree]) -> usize {
    let is_boundary = |at: usize| {
        let token = &before[at];
        [';', ',', '|'].iter().any(|mark| is_punct(token, *mark)) && !ends_disjunction(before, at)
            || is_lone(before, at, '=')
            || is_lone(before, at, ':')
            || is_punct(token, '>') && before[..at].last().is_some_and(|last| is_punct(last, '='))
            || is_word(token, &["in"])
            || is_block(token)
    };
    (0..before.len()).rfind(|&at| is_boundary(at)).map_or(0, |boundary| boundary + 1)
}

/// Whether `tokens[at]` is part of the `||` of `a || b`, rather than of a closure.
fn ends_disjunction(tokens: &[TokenTree], at: usize) -> bool {
    let start = tokens[..=at].iter().rposition(|token| !is_punct(token, '|'));
    start.is_some_and(|start| {
        is_punct(&tokens[at], '|')
            && (at - start == 2 || is_joint(&tokens[at]))
            && !matches!(tokens[start], TokenTree::Punct(_))
            && !is_word(&tokens[start], &["move", "async"])
    })
}

impl Habits<'_> {
    pub fn mend_attribute(self, attribute: &mut Attribute, diagnostics: &mut Diagnostics) {
        let values = attribute.value.iter_mut().chain(&mut attribute.computed_name);
        for value in values.filter(|value| value.text.is_none()) {
            diagnostics.enter(&value.place);
            value.tokens = self.mend(std::mem::take(&mut value.tokens), diagnostics);
        }
    }

    /// The code without its habits. Code that is too deep to parse is dropped.
    pub fn mend(self, code: TokenStream, diagnostics: &mut Diagnostics) -> TokenStream {
        match limits::chains(&code) {
            Ok(()) => self.mend_within(code.clone(), None, diagnostics).unwrap_or(code),
            Err(error) => diagnostics.fail(error).into_token_stream(),
        }
    }

    /// `None` if there was nothing to mend.
    fn mend_within(
        self,
        code: TokenStream,
        within: Option<Delimiter>,
        diagnostics: &mut Diagnostics,
    ) -> Option<TokenStream> {
        let tokens: Vec<_> = code.into_iter().collect();
        let (mut kept, mut rest, mut is_changed) = (Vec::new(), &tokens[..], false);
        while let Some(token) = rest.first() {
            let at = Position { before: &kept, rest, within };
            let Some(habit) = operators::find(&at, self).or_else(|| names::find(&at, self)) else {
                let mended = self.mend_group(&at, diagnostics);
                is_changed |= mended.is_some();
                kept.push(mended.unwrap_or_else(|| token.clone()));
                rest = &rest[1..];
                continue;
            };
            let marked = &rest[..habit.length];
            let error = syn::Error::new_spanned(quote!(#(#marked)*), habit.message);
            let (length, replacement) = match habit.cure {
                Cure::Replace(replacement) => (habit.length, replacement),
                Cure::Restate(length, statement) => (length, statement),
                Cure::Cut => {
                    kept.truncate(expression_start(&kept));
                    let ends = |token| {
                        is_punct(token, ';') || is_punct(token, ',') || is_word(token, &["let"])
                    };
                    let length = rest.iter().position(ends).unwrap_or(rest.len());
                    (length.max(habit.length), diagnostics.stand_in(&error).into_token_stream())
                }
            };
            // rustc shows an error once, however often it is raised.
            diagnostics.push(error);
            kept.extend(replacement);
            (rest, is_changed) = (&rest[length..], true);
        }
        is_changed.then(|| kept.into_iter().collect())
    }

    fn mend_group(self, at: &Position, diagnostics: &mut Diagnostics) -> Option<TokenTree> {
        let TokenTree::Group(group) = &at.rest[0] else { return None };
        // Only std's macros are known to take Rust.
        let is_foreign = match at.before {
            [.., name, bang] if is_punct(bang, '!') && matches!(name, TokenTree::Ident(_)) => {
                !is_word(name, &["format", "println", "eprintln", "vec", "assert", "if", "while"])
            }
            [.., rules, _, _] if is_word(rules, &["macro_rules"]) => true,
            _ => at.follows('#'),
        };
        if is_foreign {
            return None;
        }
        let mended = self.mend_within(group.stream(), Some(group.delimiter()), diagnostics)?;
        let mut mended = Group::new(group.delimiter(), mended);
        mended.set_span(group.span());
        Some(mended.into())
    }
}

/// `word` in the place of the token that comes next.
fn renamed(at: &Position, word: &str) -> Cure {
    let word = Ident::new(word, at.span());
    Cure::Replace(quote_spanned!(at.span()=> #word))
}
