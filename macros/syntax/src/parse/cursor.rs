//! A cursor over a template's tokens.

use crate::ast::Name;
use proc_macro2::{Delimiter, Span, TokenStream, TokenTree};

pub enum Token {
    Tree(TokenTree),
    /// One bracket of a group that was opened up, because text runs through it.
    Bracket(char, Span),
}

impl Token {
    pub fn text(&self) -> String {
        match self {
            Self::Tree(tree) => tree.to_string(),
            Self::Bracket(bracket, _) => bracket.to_string(),
        }
    }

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
        let (mut trees, mut kept) = (stream.into_iter(), Vec::new());
        while let Some(tree) = trees.next() {
            // A doc comment comes as `#[doc = ".."]`, and is a comment like any other.
            let is_doc = matches!(&tree, TokenTree::Punct(mark) if mark.as_char() == '#')
                && tree.span().source_text().is_some_and(|text| text.starts_with('/'));
            match is_doc {
                true => drop(trees.find(|tree| matches!(tree, TokenTree::Group(_)))),
                false => kept.push(Token::Tree(tree)),
            }
        }
        self.rest.extend(kept.into_iter().rev());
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

    /// Whether no white space is between the next `count` tokens.
    pub fn are_joined(&self, count: usize) -> bool {
        (1..count).all(|ahead| {
            let pair = self.peek(ahead - 1).zip(self.peek(ahead));
            pair.is_some_and(|(left, right)| touches(left.span(), right.span()))
        })
    }

    /// Whether the next token is known to touch the last one.
    pub fn goes_on(&self) -> bool {
        self.peek(0).is_some() && has_position(self.last) && self.last.end() == self.span().start()
    }

    /// Takes the punctuation `puncts`, if it comes with no white space in it.
    pub fn eat_joined(&mut self, puncts: &str) -> bool {
        self.are_joined(puncts.len()) && self.eat(puncts)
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
            let dashes = (0..).take_while(|&ahead| self.is(ahead, '-')).count();
            let has_more = dashes > 0 && self.is_segment(dashes);
            if has_more || self.is(dashes, '=') {
                name.text += &"-".repeat(dashes);
                (0..dashes).for_each(|_| _ = self.take());
            }
            if !has_more {
                return Some(name);
            }
        }
        None
    }

    /// Takes what `:`s join to `name`, as in `rdf:about` and `cart:changed`. With `is_sure`, the
    /// name cannot end before a colon; if not, `disabled :title` is two names.
    pub fn extend_name(&mut self, mut name: Name, is_sure: bool) -> Name {
        while self.is(0, ':') && self.is_segment(1) && (is_sure || self.goes_on()) {
            self.take();
            let Some(rest) = self.name() else { break };
            name = Name { text: format!("{}:{}", name.text, rest.text), span: rest.span };
        }
        name
    }
}
