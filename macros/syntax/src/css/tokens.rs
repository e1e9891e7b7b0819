//! Reads CSS into a tree of tokens, refusing what a browser would silently repair.

use super::Mistake;
use cssparser::{ParseError, ParseErrorKind, Parser, ParserInput, Token};

/// How deep brackets may nest. It bounds every recursion over the tree.
pub const MAX_DEPTH: usize = 64;

/// A token, with its contents if it opens a block or a function.
pub struct Node<'a> {
    pub token: Token<'a>,
    /// The token as written; for a block or a function, only its opening.
    pub text: &'a str,
    /// The source between the brackets.
    pub inner_text: &'a str,
    pub children: Vec<Node<'a>>,
    pub offset: usize,
    pub after_space: bool,
}

impl Node<'_> {
    pub fn mistake(&self, message: impl Into<String>) -> Mistake {
        Mistake { offset: self.offset, message: message.into() }
    }

    pub fn is_ident(&self) -> bool {
        matches!(self.token, Token::Ident(_))
    }

    pub fn is_function(&self, name: &str) -> bool {
        matches!(&self.token, Token::Function(own) if own.eq_ignore_ascii_case(name))
    }

    /// The value of an identifier or a string.
    pub fn name(&self) -> Option<&str> {
        match &self.token {
            Token::Ident(name) | Token::QuotedString(name) => Some(name),
            _ => None,
        }
    }

    fn closer(&self) -> Option<char> {
        match self.token {
            Token::Function(_) | Token::ParenthesisBlock => Some(')'),
            Token::SquareBracketBlock => Some(']'),
            Token::CurlyBracketBlock => Some('}'),
            _ => None,
        }
    }

    fn unclosed(&self) -> Mistake {
        let closer = self.closer().unwrap_or_default();
        self.mistake(format!("this `{}` is never closed; add `{closer}`", self.text))
    }
}

/// The tokens of `source`, without its white space and comments.
pub fn tokenize(source: &str) -> Result<Vec<Node<'_>>, Mistake> {
    read_nodes(&mut Parser::new(&mut ParserInput::new(source)), source, None, 0)
}

fn read_nodes<'a>(
    parser: &mut Parser<'a, '_>,
    source: &'a str,
    parent: Option<&Node>,
    depth: usize,
) -> Result<Vec<Node<'a>>, Mistake> {
    let mut nodes: Vec<Node> = Vec::new();
    let (mut after_space, mut after_comment) = (false, false);
    loop {
        let start = parser.position();
        let Ok(token) = parser.next_including_whitespace_and_comments().cloned() else {
            return Ok(nodes);
        };
        let mut node = Node {
            token,
            text: parser.slice_from(start),
            inner_text: "",
            children: Vec::new(),
            offset: start.byte_index(),
            after_space,
        };
        check(&node, source, parent)?;
        match node.token {
            Token::WhiteSpace(_) => after_space = true,
            Token::Comment(_) => after_comment = true,
            _ => {
                // Without the comment, `1/**/px` would become one token.
                node.after_space |=
                    after_comment && nodes.last().is_some_and(|last| would_merge(last, &node));
                if node.closer().is_some() {
                    read_block(parser, source, &mut node, depth + 1)?;
                }
                nodes.push(node);
                (after_space, after_comment) = (false, false);
            }
        }
    }
}

fn would_merge(first: &Node, second: &Node) -> bool {
    let (first, second) = (first.token.serialization_type(), second.token.serialization_type());
    first.needs_separator_when_before(second)
}

fn read_block<'a>(
    parser: &mut Parser<'a, '_>,
    source: &'a str,
    node: &mut Node<'a>,
    depth: usize,
) -> Result<(), Mistake> {
    if depth > MAX_DEPTH {
        return Err(
            node.mistake(format!("brackets nest more than {MAX_DEPTH} deep here; flatten them"))
        );
    }
    let start = parser.position();
    let block =
        parser.parse_nested_block(|inner| match read_nodes(inner, source, Some(node), depth) {
            Ok(children) => Ok((children, inner.position())),
            Err(mistake) => Err(inner.new_custom_error(mistake)),
        });
    match block {
        Ok((children, end)) if end < parser.position() => {
            node.children = children;
            node.inner_text = parser.slice(start..end);
            Ok(())
        }
        Err(ParseError { kind: ParseErrorKind::Custom(mistake), .. }) => Err(mistake),
        _ => Err(node.unclosed()),
    }
}

fn check(node: &Node, source: &str, parent: Option<&Node>) -> Result<(), Mistake> {
    const UNCLOSED_STRING: &str =
        "this string is never closed; add its closing quote on the same line";
    const MALFORMED_URL: &str =
        "this `url(` is malformed; put the address in quotes, then close it with `)`";
    let (before, rest) = source.split_at(node.offset);
    let text = node.text;
    let message = match node.token {
        Token::BadString(_) => UNCLOSED_STRING,
        Token::QuotedString(_) if !text[1..].ends_with(&text[..1]) => UNCLOSED_STRING,
        Token::Comment(_) if !text[2..].ends_with("*/") => "this comment is never closed; add `*/`",
        Token::BadUrl(_) => MALFORMED_URL,
        Token::UnquotedUrl(_) if !text.ends_with(')') => MALFORMED_URL,
        // A custom property may hold a bare `https://..`.
        Token::Delim('/') if rest.starts_with("//") && !before.ends_with(':') => {
            "`//` does not start a comment in CSS; write `/* .. */`"
        }
        Token::Delim('\\') => "this `\\` escapes nothing; remove it",
        Token::CloseCurlyBracket | Token::CloseParenthesis | Token::CloseSquareBracket => {
            return Err(match parent {
                Some(open) if open.token != Token::CurlyBracketBlock => open.unclosed(),
                _ => node.mistake(format!("this `{text}` closes nothing; remove it")),
            });
        }
        _ => return Ok(()),
    };
    Err(node.mistake(message))
}

/// Gives the text that stands for a node, or `None` to keep the node.
pub type Replace<'a> = dyn FnMut(&Node) -> Result<Option<String>, Mistake> + 'a;

/// Writes `nodes` compactly, offering each to `replace` first.
pub fn print_with(nodes: &[Node], replace: &mut Replace) -> Result<String, Mistake> {
    let mut css = String::new();
    let mut needs_no_space = true;
    for node in nodes {
        let is_comma = node.token == Token::Comma;
        if node.after_space && !needs_no_space && !is_comma {
            css.push(' ');
        }
        needs_no_space = is_comma;
        if let Some(replacement) = replace(node)? {
            css += &replacement;
        } else {
            css += node.text;
            css += &print_with(&node.children, replace)?;
            css.extend(node.closer());
        }
    }
    Ok(css)
}

/// Writes `nodes` compactly, in a place where `var()` has no effect.
pub fn print(nodes: &[Node]) -> Result<String, Mistake> {
    print_with(nodes, &mut |node| {
        if node.is_function("v-bind") {
            return Err(node.mistake("`v-bind()` works only in the value of an element's property"));
        }
        Ok(None)
    })
}
