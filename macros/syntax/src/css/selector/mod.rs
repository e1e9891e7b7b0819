//! Reads selectors and checks their syntax.

mod scope;

use super::{
    Mistake,
    tokens::{Node, print},
};
use cssparser::Token;

pub use scope::{Nesting, Scoper, is_deep, print_list};

pub type Selector<'a> = Vec<Part<'a>>;

/// A simple selector or a combinator.
pub struct Part<'a> {
    kind: PartKind,
    /// The part as it is written out; if it has `arguments`, only up to its `(`.
    text: String,
    arguments: Vec<Selector<'a>>,
    start: &'a Node<'a>,
}

#[derive(Clone, Copy, PartialEq)]
enum PartKind {
    Combinator,
    /// A tag, a class, an id or an attribute.
    Plain,
    Universal,
    /// `&`.
    Parent,
    PseudoClass,
    PseudoElement,
    /// `:is()` or `:where()`.
    Alternatives,
    Deep,
    Slotted,
    Global,
}

const USE_DEEP: &str = "to reach into a child component, write `:deep(selector)`";

/// Reads selectors with commas between them. `owner` is blamed if there are none.
pub fn parse_list<'a>(
    nodes: &'a [Node<'a>],
    owner: &Node,
    may_be_relative: bool,
) -> Result<Vec<Selector<'a>>, Mistake> {
    if nodes.is_empty() {
        let place = if owner.token == Token::CurlyBracketBlock { "before" } else { "after" };
        return Err(owner.mistake(format!("expected a selector {place} `{}`", owner.text)));
    }
    let mut selectors = Vec::new();
    let mut start = 0;
    for selector in nodes.split(|node| node.token == Token::Comma) {
        if selector.is_empty() {
            let comma = &nodes[start.min(nodes.len() - 1)];
            return Err(comma.mistake("expected a selector on each side of this `,`"));
        }
        selectors.push(parse(selector, may_be_relative)?);
        start += selector.len() + 1;
    }
    Ok(selectors)
}

fn parse<'a>(mut nodes: &'a [Node<'a>], may_be_relative: bool) -> Result<Selector<'a>, Mistake> {
    let mut parts: Selector = Vec::new();
    while let Some(start) = nodes.first() {
        let (part, length) = part(nodes)?;
        nodes = &nodes[length..];
        let previous = parts.last().map(|part| part.kind);
        let follows_simple = previous.is_some_and(|kind| kind != PartKind::Combinator);
        let text = start.text;
        if part.kind == PartKind::Combinator {
            if !(follows_simple || previous.is_none() && may_be_relative) {
                return Err(start.mistake(format!("expected a selector before `{text}`")));
            }
            if nodes.is_empty() {
                return Err(start.mistake(format!("expected a selector after `{text}`")));
            }
        } else if follows_simple && start.after_space {
            parts.push(Part::new(PartKind::Combinator, " ".into(), start));
        } else if follows_simple && (start.is_ident() || part.kind == PartKind::Universal) {
            return Err(start.mistake(match previous {
                Some(PartKind::Parent) => format!(
                    "CSS cannot join `&` and `{text}` into one name; write the name in full"
                ),
                _ => format!("expected a space, `.` or `:` before `{text}`"),
            }));
        }
        parts.push(part);
    }
    Ok(parts)
}

impl<'a> Part<'a> {
    fn new(kind: PartKind, text: String, start: &'a Node<'a>) -> Self {
        Part { kind, text, arguments: Vec::new(), start }
    }
}

/// The part that starts `nodes`, and how many of them it takes.
fn part<'a>(nodes: &'a [Node<'a>]) -> Result<(Part<'a>, usize), Mistake> {
    use Token::{Colon, Delim, Function, IDHash, Ident, SquareBracketBlock};
    let start = &nodes[0];
    let touching =
        |index: usize| nodes.get(index).filter(|node| !node.after_space).map(|node| &node.token);
    let (kind, length) = match (&start.token, touching(1), touching(2)) {
        (Delim('>'), Some(Delim('>')), _) | (Delim('/'), Some(Ident(_)), Some(Delim('/'))) => {
            return Err(start.mistake(USE_DEEP));
        }
        // At the start of a rule, it would read as a custom property.
        (Ident(name), ..) if name.starts_with("--") => {
            return Err(
                start.mistake(format!("`{name}` is not a tag; for a class, write `.{name}`"))
            );
        }
        (Delim('>' | '+' | '~'), ..) => (PartKind::Combinator, 1),
        (Ident(_) | Delim('*'), Some(Delim('|')), Some(Ident(_) | Delim('*'))) => {
            (PartKind::Plain, 3)
        }
        (Delim('|' | '.'), Some(Ident(_)), _) => (PartKind::Plain, 2),
        (Ident(_) | IDHash(_), ..) => (PartKind::Plain, 1),
        (SquareBracketBlock, ..) if is_attribute_test(&start.children) => (PartKind::Plain, 1),
        (Delim('*'), ..) => (PartKind::Universal, 1),
        (Delim('&'), ..) => (PartKind::Parent, 1),
        (Colon, Some(Colon), Some(Ident(name) | Function(name))) => {
            return Ok((pseudo(name, &nodes[..3])?, 3));
        }
        (Colon, Some(Ident(name) | Function(name)), _) => {
            return Ok((pseudo(name, &nodes[..2])?, 2));
        }
        _ => return Err(malformed(start)),
    };
    Ok((Part::new(kind, print(&nodes[..length])?, start), length))
}

fn malformed(node: &Node) -> Mistake {
    let text = node.text;
    node.mistake(match node.token {
        Token::Delim('.') | Token::Colon => format!("expected a name right after `{text}`"),
        Token::SquareBracketBlock => "expected `[name]` or `[name=\"value\"]`".into(),
        Token::Hash(_) | Token::Dimension { .. } | Token::Number { .. } => {
            format!("`{text}` is not a selector, as a name cannot start with a digit")
        }
        _ => format!("unexpected `{text}` in a selector"),
    })
}

fn is_attribute_test(nodes: &[Node]) -> bool {
    use Token::{DashMatch, Delim, IncludeMatch, PrefixMatch, SubstringMatch, SuffixMatch};
    let namespace = nodes.iter().take(2).position(|node| node.token == Delim('|'));
    match &nodes[namespace.map_or(0, |bar| bar + 1)..] {
        [name] => name.is_ident(),
        [name, operator, value, flag @ ..] => {
            name.is_ident()
                && matches!(
                    operator.token,
                    Delim('=')
                        | DashMatch
                        | IncludeMatch
                        | PrefixMatch
                        | SubstringMatch
                        | SuffixMatch
                )
                && value.name().is_some()
                && matches!(flag, [] | [Node { text: "i" | "I" | "s" | "S", .. }])
        }
        _ => false,
    }
}

/// Reads one or two colons and the identifier or function after them.
fn pseudo<'a>(name: &str, nodes: &'a [Node<'a>]) -> Result<Part<'a>, Mistake> {
    let (start, last) = (&nodes[0], &nodes[nodes.len() - 1]);
    let name = name.to_ascii_lowercase();
    let kind = match name.as_str() {
        "v-deep" => return Err(start.mistake(USE_DEEP)),
        "v-slotted" | "v-global" => {
            return Err(start.mistake(format!("write `:{}(selector)`", &name[2..])));
        }
        "deep" => PartKind::Deep,
        "global" => PartKind::Global,
        _ if nodes.len() == 3 => PartKind::PseudoElement,
        "slotted" => PartKind::Slotted,
        "is" | "where" => PartKind::Alternatives,
        "after" | "before" | "first-letter" | "first-line" => PartKind::PseudoElement,
        _ => PartKind::PseudoClass,
    };
    if matches!(kind, PartKind::PseudoClass | PartKind::PseudoElement)
        && name != "has"
        && name != "not"
    {
        return Ok(Part::new(kind, print(nodes)?, start));
    }
    if last.is_ident() {
        return Err(start.mistake(format!("`:{name}` takes a selector, as in `:{name}(.name)`")));
    }
    Ok(Part {
        kind,
        text: format!(":{name}("),
        arguments: parse_list(&last.children, last, kind == PartKind::Deep || name == "has")?,
        start,
    })
}
