//! Gathers an element's content, and applies Vue's rules to the white space in it.

use super::cursor::touches;
use crate::{
    ast::{Element, Node, TextPart, Value},
    diagnostics::Diagnostics,
    html,
};
use proc_macro2::Span;

pub enum ContentPiece {
    /// One token of bare text.
    Bare(String),
    Literal(String),
    Interpolation(Value),
    Element(Element),
}

/// The white space between two tokens, as far as their positions show it.
pub fn gap(left: Span, right: Span) -> String {
    let (end, start) = (left.end(), right.start());
    match start.line.checked_sub(end.line) {
        _ if touches(left, right) => String::new(),
        Some(0) if start.column > end.column => " ".repeat(start.column - end.column),
        Some(lines @ 1..) => "\n".repeat(lines) + &" ".repeat(start.column),
        _ => " ".into(),
    }
}

/// Warns of a `{{ }}` in a string, which shows as it is. A raw string says that this is meant.
/// `attribute` names the one whose value it is.
pub fn warn_of_quoted_value(
    literal: &str,
    attribute: Option<&str>,
    span: Span,
    diagnostics: &mut Diagnostics,
) {
    if !literal.contains("{{") || literal.starts_with('r') {
        return;
    }
    let text = syn::parse_str(literal).map(|text: syn::LitStr| text.value()).unwrap_or_default();
    let parts =
        text.split_once("{{").and_then(|(before, rest)| Some((before, rest.split_once("}}")?)));
    let Some((before, (code, after))) = parts else { return };
    let quoted = |text: &str| if text.is_empty() { String::new() } else { format!("{text:?}") };
    let fix = match attribute {
        None => format!("{}{{{{{code}}}}}{}", quoted(before), quoted(after)),
        Some(name) if before.is_empty() && after.is_empty() => {
            format!(":{name}={{{}}}", code.trim())
        }
        Some(name) => {
            format!(":{name}={{format!({:?}, {})}}", [before, "{}", after].concat(), code.trim())
        }
    };
    let message = format!(
        "`{{{{ }}}}` in quotes is shown as it is; for the value, write `{fix}`\n\
         if the braces are meant, put `v-pre` on the element"
    );
    diagnostics.warn(span, message);
}

/// What becomes of the white space and the character references in an element.
#[derive(Clone, Copy, PartialEq)]
pub enum Spacing {
    Condensed,
    /// In `<pre>` and `<textarea>`.
    Kept,
    /// CSS or a script among Rust's tokens: its own lines stay, and it has no references.
    Code,
    /// The same in a file.
    Verbatim,
}

impl Spacing {
    /// For the content of the last of the `open` tags, if that may hold elements.
    pub fn inside(open: &[String]) -> Self {
        let is_kept = open.iter().any(|tag| tag == "pre" || tag == "textarea");
        if is_kept { Self::Kept } else { Self::Condensed }
    }
}

#[derive(Default)]
pub struct Content {
    /// Each piece, with the gap before it.
    pieces: Vec<(String, ContentPiece, Span)>,
}

impl Content {
    pub fn push(&mut self, gap: String, piece: ContentPiece, span: Span) {
        self.pieces.push((gap, piece, span));
    }

    /// `last_gap` is the one before the closing tag.
    pub fn into_nodes(self, last_gap: &str, spacing: Spacing) -> Vec<Node> {
        let gaps: Vec<String> = (0..=self.pieces.len())
            .map(|at| {
                let before = at.checked_sub(1).map(|before| &self.pieces[before].1);
                let (gap, after) =
                    self.pieces.get(at).map_or((last_gap, None), |next| (&next.0, Some(&next.1)));
                space(before, gap, after, spacing).into()
            })
            .collect();
        let (mut nodes, mut bare) = (Vec::new(), (String::new(), Span::call_site()));
        for ((_, piece, span), gap) in self.pieces.into_iter().zip(&gaps) {
            if bare.0.is_empty() {
                bare.1 = span;
            }
            bare.0 += gap;
            if let ContentPiece::Bare(text) = &piece {
                bare.0 += text;
                continue;
            }
            end_bare(&mut nodes, &mut bare, spacing);
            match piece {
                ContentPiece::Literal(text) => push_part(&mut nodes, TextPart::Fixed(text, span)),
                ContentPiece::Interpolation(value) => {
                    push_part(&mut nodes, TextPart::Interpolation(value))
                }
                ContentPiece::Element(element) => nodes.push(Node::Element(element)),
                ContentPiece::Bare(_) => {}
            }
        }
        bare.0.extend(gaps.last().cloned());
        end_bare(&mut nodes, &mut bare, spacing);
        nodes
    }
}

/// What is left of a gap.
fn space<'a>(
    before: Option<&ContentPiece>,
    gap: &'a str,
    after: Option<&ContentPiece>,
    spacing: Spacing,
) -> &'a str {
    use ContentPiece::*;
    let keep_space = spacing == Spacing::Kept;
    match (before, after) {
        _ if gap.is_empty() || spacing == Spacing::Verbatim => gap,
        (Some(Bare(_)), Some(Bare(_))) if spacing == Spacing::Code => gap,
        // A literal is exact, so it is how to write a `<pre>` without the source's indentation.
        (Some(Literal(_)), _) | (_, Some(Literal(_))) if keep_space => "",
        (None, _) if keep_space => gap.strip_prefix('\n').unwrap_or(gap),
        _ if keep_space => gap,
        (Some(Literal(text)), _) if text.ends_with(char::is_whitespace) => "",
        (_, Some(Literal(text))) if text.starts_with(char::is_whitespace) => "",
        (Some(Bare(_)), _) | (_, Some(Bare(_))) => " ",
        (None, _) | (_, None) => "",
        (Some(Element(_)), Some(Element(_) | Literal(_)))
        | (Some(Literal(_)), Some(Element(_)))
            if gap.contains('\n') =>
        {
            ""
        }
        _ => " ",
    }
}

fn end_bare(nodes: &mut Vec<Node>, (text, span): &mut (String, Span), spacing: Spacing) {
    let text = match (std::mem::take(text), spacing) {
        (text, _) if text.is_empty() => return,
        (text, Spacing::Code | Spacing::Verbatim) => text,
        (text, _) => html::decode_text(&text),
    };
    push_part(nodes, TextPart::Fixed(text, *span));
}

fn push_part(nodes: &mut Vec<Node>, part: TextPart) {
    let Some(Node::Text(parts)) = nodes.last_mut() else {
        return nodes.push(Node::Text(vec![part]));
    };
    match (parts.last_mut(), part) {
        (Some(TextPart::Fixed(text, _)), TextPart::Fixed(more, _)) => *text += &more,
        (_, part) => parts.push(part),
    }
}
