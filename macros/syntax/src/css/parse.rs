//! Groups tokens into rules and declarations, and checks their shape.

use super::{
    Mistake,
    at_rules::{DESCRIPTOR_RULES, GROUPS, INNER_RULES, is_keyframes},
    selector::{self, Selector},
    tokens::Node,
};
use cssparser::Token;

pub enum Item<'a> {
    Declaration {
        property: &'a Node<'a>,
        value: &'a [Node<'a>],
    },
    Style {
        selectors: Vec<Selector<'a>>,
        items: Vec<Item<'a>>,
    },
    /// Any other block. `head` is all that comes before its `{`.
    Block {
        kind: BlockKind,
        head: &'a [Node<'a>],
        items: Vec<Item<'a>>,
    },
    /// An at-rule with no block.
    Statement(&'a [Node<'a>]),
    /// An unknown at-rule whose block holds neither rules nor declarations.
    Opaque {
        head: &'a [Node<'a>],
        block: &'a Node<'a>,
    },
}

#[derive(Clone, Copy, PartialEq)]
pub enum BlockKind {
    Group,
    Scope,
    Keyframes,
    Keyframe,
    Descriptors,
}

/// What a list of items is inside of, looking through groups.
#[derive(Clone, Copy, PartialEq)]
enum Enclosure {
    Sheet,
    Style,
    Scope,
    Keyframes,
    Keyframe,
    Descriptors,
}

pub fn sheet<'a>(nodes: &'a [Node<'a>]) -> Result<Vec<Item<'a>>, Mistake> {
    items(nodes, Enclosure::Sheet)
}

fn items<'a>(mut nodes: &'a [Node<'a>], place: Enclosure) -> Result<Vec<Item<'a>>, Mistake> {
    let mut items = Vec::new();
    while let Some(first) = nodes.first() {
        if place == Enclosure::Sheet && matches!(first.token, Token::CDO | Token::CDC) {
            nodes = &nodes[1..];
            continue;
        }
        // A custom property's value may hold braces.
        let takes_block = !is_custom(first);
        let is_block = |node: &Node| takes_block && node.token == Token::CurlyBracketBlock;
        let end = nodes.iter().position(|node| node.token == Token::Semicolon || is_block(node));
        let (head, rest) = nodes.split_at(end.unwrap_or(nodes.len()));
        let block = rest.first().filter(|node| is_block(node));
        nodes = rest.get(1..).unwrap_or_default();
        items.push(match (&first.token, block) {
            (Token::Semicolon, _) => continue,
            // The text is decoded already.
            (Token::AtKeyword(name), None)
                if name.eq_ignore_ascii_case("charset") && head.len() == 2 =>
            {
                continue;
            }
            (Token::AtKeyword(name), _) => at_rule(&name.to_ascii_lowercase(), head, block, place)?,
            (_, Some(block)) => rule(head, block, place)?,
            (_, None) if place != Enclosure::Sheet && is_hack(head) => Item::Statement(head),
            (_, None) => declaration(head, place)?,
        });
    }
    Ok(items)
}

/// Whether it is a declaration that only an old browser reads: `*zoom: 1` or `top: 0 !ie`.
fn is_hack(declaration: &[Node]) -> bool {
    match declaration {
        [_, _, .., bang, word] if bang.token == Token::Delim('!') && word.text == "ie" => true,
        [mark, name, colon, _, ..] => {
            matches!(mark.token, Token::Delim('*' | '+'))
                && name.is_ident()
                && colon.token == Token::Colon
        }
        _ => false,
    }
}

fn is_custom(property: &Node) -> bool {
    property.is_ident() && property.text.starts_with("--")
}

fn at_rule<'a>(
    name: &str,
    head: &'a [Node<'a>],
    block: Option<&'a Node<'a>>,
    place: Enclosure,
) -> Result<Item<'a>, Mistake> {
    let (keyword, prelude) = (&head[0], &head[1..]);
    let fail = |problem: &str| Err(keyword.mistake(format!("`@{name}` {problem}")));
    let is_in = |list: &str| list.split(' ').any(|known| known == name);
    let (kind, inside) = match name {
        "import" => {
            return fail(
                "is ignored in an adopted style sheet; give the file a `style` section of its own, or `<link>` it from the page",
            );
        }
        "charset" => return fail("takes one string and then `;`"),
        "layer" | "namespace" if block.is_none() => return Ok(Item::Statement(head)),
        "namespace" => return fail("must end with `;`"),
        "scope" => (BlockKind::Scope, Enclosure::Scope),
        _ if is_in(GROUPS) => (BlockKind::Group, place),
        _ if is_keyframes(name) => (BlockKind::Keyframes, Enclosure::Keyframes),
        _ if is_in(DESCRIPTOR_RULES) || (place == Enclosure::Descriptors && is_in(INNER_RULES)) => {
            (BlockKind::Descriptors, Enclosure::Descriptors)
        }
        _ => return Ok(unknown_at_rule(head, block, place)),
    };
    let fits = match place {
        Enclosure::Sheet | Enclosure::Scope => true,
        Enclosure::Style => is_in(GROUPS),
        Enclosure::Descriptors => kind == BlockKind::Group || is_in(INNER_RULES),
        Enclosure::Keyframes | Enclosure::Keyframe => false,
    };
    if !fits {
        return fail("cannot be inside this rule; move it out");
    }
    let Some(block) = block else {
        return fail("needs a block; add `{ .. }`");
    };
    if let Some(next) = prelude.iter().find(|node| matches!(node.token, Token::AtKeyword(_))) {
        return Err(next.mistake(format!("missing `;` or `{{ .. }}` before `{}`", next.text)));
    }
    if kind == BlockKind::Keyframes && !matches!(prelude, [only] if only.name().is_some()) {
        return fail("takes one name, as in `@keyframes fade { .. }`");
    }
    let items = items(&block.children, inside)?;
    Ok(Item::Block { kind, head, items })
}

/// Some browser may know it, so the rules in it are scoped as those in `@media` are.
fn unknown_at_rule<'a>(
    head: &'a [Node<'a>],
    block: Option<&'a Node<'a>>,
    place: Enclosure,
) -> Item<'a> {
    let Some(block) = block else { return Item::Statement(head) };
    let has_blocks = block.children.iter().any(|node| node.token == Token::CurlyBracketBlock);
    let (kind, inside) = match place {
        Enclosure::Sheet if !has_blocks => (BlockKind::Descriptors, Enclosure::Descriptors),
        Enclosure::Sheet => (BlockKind::Group, Enclosure::Scope),
        _ => (BlockKind::Group, place),
    };
    match items(&block.children, inside) {
        Ok(items) => Item::Block { kind, head, items },
        Err(_) => Item::Opaque { head, block },
    }
}

fn rule<'a>(
    head: &'a [Node<'a>],
    block: &'a Node<'a>,
    place: Enclosure,
) -> Result<Item<'a>, Mistake> {
    // No selector has a space after its colon, so this is a declaration that runs into a rule.
    if let [property, colon, value, _, ..] = head
        && place != Enclosure::Sheet
        && property.is_ident()
        && colon.token == Token::Colon
        && value.after_space
    {
        return Err(missing_semicolon(property, property));
    }
    let first = head.first().unwrap_or(block);
    match place {
        Enclosure::Keyframe | Enclosure::Descriptors => {
            Err(first.mistake("only declarations can go here; move this rule out"))
        }
        Enclosure::Keyframes
            if !head.split(|node| node.token == Token::Comma).all(is_keyframe_offset) =>
        {
            Err(first.mistake("a keyframe starts with `from`, `to` or a percentage"))
        }
        Enclosure::Keyframes => Ok(Item::Block {
            kind: BlockKind::Keyframe,
            head,
            items: items(&block.children, Enclosure::Keyframe)?,
        }),
        Enclosure::Sheet | Enclosure::Style | Enclosure::Scope => Ok(Item::Style {
            selectors: selector::parse_list(head, block, place != Enclosure::Sheet)?,
            items: items(&block.children, Enclosure::Style)?,
        }),
    }
}

fn is_keyframe_offset(nodes: &[Node]) -> bool {
    let is_percentage = |node: &Node| matches!(node.token, Token::Percentage { .. });
    match nodes {
        [only] => {
            is_percentage(only)
                || ["from", "to"].iter().any(|word| only.text.eq_ignore_ascii_case(word))
        }
        [timeline_range, offset] => timeline_range.is_ident() && is_percentage(offset),
        _ => false,
    }
}

fn declaration<'a>(nodes: &'a [Node<'a>], place: Enclosure) -> Result<Item<'a>, Mistake> {
    let property = &nodes[0];
    let name = property.text;
    let fail = |message: String| Err(property.mistake(message));
    if matches!(place, Enclosure::Sheet | Enclosure::Keyframes) {
        let example = if place == Enclosure::Sheet { ".name" } else { "from" };
        return fail(format!("expected a rule here, as in `{example} {{ color: red }}`"));
    }
    if !property.is_ident() {
        return fail(format!(
            "expected a property's name or a rule with `{{ .. }}`, found `{name}`"
        ));
    }
    if nodes.get(1).is_none_or(|node| node.token != Token::Colon) {
        return fail(format!("expected `:` after `{name}`, as in `{name}: value`"));
    }
    let value = &nodes[2..];
    check_value(property, value)?;
    Ok(Item::Declaration { property, value })
}

fn check_value(property: &Node, value: &[Node]) -> Result<(), Mistake> {
    for (index, pair) in value.windows(2).enumerate() {
        // A value may hold a colon, so only `value name:` is taken for a slip.
        let is_filter = pair[0].text.eq_ignore_ascii_case("progid");
        let is_spaced = value.get(index + 2).is_some_and(|next| next.after_space);
        let is_first_name = is_spaced && !is_custom(property);
        let is_suspect = (index > 0 || is_first_name) && pair[0].after_space && !is_filter;
        if is_suspect && pair[0].is_ident() && pair[1].token == Token::Colon {
            return Err(missing_semicolon(property, &pair[0]));
        }
    }
    let bang = value.iter().position(|node| node.token == Token::Delim('!'));
    let (value, priority) = value.split_at(bang.unwrap_or(value.len()));
    match priority {
        [] => {}
        [_, word] if word.text.eq_ignore_ascii_case("important") => {}
        [bang, ..] => return Err(bang.mistake("expected `!important` and then `;`")),
    }
    if value.is_empty() && !is_custom(property) {
        return Err(
            property.mistake(format!("`{}` has no value; add one after the `:`", property.text))
        );
    }
    Ok(())
}

fn missing_semicolon(property: &Node, at: &Node) -> Mistake {
    at.mistake(format!("missing `;` after the value of `{}`", property.text))
}
