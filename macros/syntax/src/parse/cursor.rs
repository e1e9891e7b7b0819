//! A cursor over a template's tokens.

use crate::ast::Name;
use proc_macro2::{Delimiter, Span, TokenStream, TokenTree};

pub enum Token {
    Tree(TokenTree),
    /// One bracket of a group that was opened up, because text runs through it.
    Bracket(char, Span),
}

impl Token {
    pub fn span(&self) -> Span {
        match self {
            Self::Tree(tree) => tree.span(),
            Self::Bracket(_, span) => *span,
        }
    }
}

/// Whether nothing stands between the two. An editor may give no positions; then all things touch.
pub fn touches(left: Span, right: Span) -> bool {
    left.end() == right.start() || !has_position(left) || !has_position(right)
}

/// Whether only spaces stand between the two. Tokens that another macro has put together come from
/// far apart.
pub fn is_spaced(left: Span, right: Span) -> bool {
    let (end, start) = (left.end(), right.start());
    let gap = start.column.checked_sub(end.column).filter(|_| start.line == end.line);
    !touches(left, right) && gap.is_some_and(|gap| gap <= 2)
}

pub fn has_position(span: Span) -> bool {
    span.start() != span.end()
}

pub struct Tokens {
    /// What is left, last first.
    rest: Vec<Token>,
    /// The token taken last.
    pub last: Span,
}

impl Tokens {
    pub fn new(stream: TokenStream, around: Span) -> Self {
        let mut tokens = Self { rest: Vec::new(), last: around };
        tokens.prepend(stream);
        tokens
    }

    fn prepend(&mut self, stream: TokenStream) {
        self.rest.extend(stream.into_iter().map(Token::Tree).collect::<Vec<_>>().into_iter().rev());
    }

    pub fn peek(&self, ahead: usize) -> Option<&Token> {
        self.rest.iter().rev().nth(ahead)
    }

    pub fn tree(&self, ahead: usize) -> Option<&TokenTree> {
        match self.peek(ahead)? {
            Token::Tree(tree) => Some(tree),
            Token::Bracket(..) => None,
        }
    }

    pub fn take(&mut self) -> Option<Token> {
        self.rest.pop().inspect(|token| self.last = token.span())
    }

    pub fn take_tree(&mut self) -> Option<TokenTree> {
        match self.take()? {
            Token::Tree(tree) => Some(tree),
            Token::Bracket(..) => None,
        }
    }

    /// The next token's span, or at the end the last one's.
    pub fn span(&self) -> Span {
        self.peek(0).map_or(self.last, Token::span)
    }

    pub fn is(&self, ahead: usize, punct: char) -> bool {
        matches!(self.tree(ahead), Some(TokenTree::Punct(found)) if found.as_char() == punct)
    }

    pub fn is_word(&self, ahead: usize) -> bool {
        matches!(self.tree(ahead), Some(TokenTree::Ident(_)))
    }

    /// Takes the punctuation `puncts`, if that is what comes.
    pub fn eat(&mut self, puncts: &str) -> bool {
        let found = puncts.chars().enumerate().all(|(ahead, punct)| self.is(ahead, punct));
        if found {
            puncts.chars().for_each(|_| _ = self.take());
        }
        found
    }

    /// Replaces the group that comes next with its brackets and its content.
    pub fn open_group(&mut self) {
        let Some(Token::Tree(TokenTree::Group(group))) = self.rest.pop() else { return };
        let brackets = match group.delimiter() {
            Delimiter::Parenthesis => Some(('(', ')')),
            Delimiter::Bracket => Some(('[', ']')),
            Delimiter::Brace => Some(('{', '}')),
            Delimiter::None => None,
        };
        self.rest.extend(brackets.map(|(_, close)| Token::Bracket(close, group.span_close())));
        self.prepend(group.stream());
        self.rest.extend(brackets.map(|(open, _)| Token::Bracket(open, group.span_open())));
    }

    fn is_segment(&self, ahead: usize) -> bool {
        self.is_word(ahead)
            || matches!(self.tree(ahead), Some(TokenTree::Literal(number))
                if number.to_string().starts_with(|first: char| first.is_ascii_digit()))
    }

    /// Takes words and numbers that dashes join.
    pub fn name(&mut self) -> Option<Name> {
        let mut name = Name { text: String::new(), span: self.span() };
        while self.is_segment(0) {
            name.text += self.take_tree()?.to_string().trim_start_matches("r#");
            if !(self.is(0, '-') && self.is_segment(1) && self.eat("-")) {
                return Some(name);
            }
            name.text.push('-');
        }
        None
    }
}
