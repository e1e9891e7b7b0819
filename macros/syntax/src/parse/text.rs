//! Gathers an element's content, and applies Vue's rules to the white space in it.

use super::cursor::touches;
use crate::{
    ast::{Element, Node, TextPart, Value},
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

#[derive(Default)]
pub struct Content {
    /// Each piece, with the gap before it.
    pieces: Vec<(String, ContentPiece, Span)>,
}

impl Content {
    pub fn push(&mut self, gap: String, piece: ContentPiece, span: Span) {
        self.pieces.push((gap, piece, span));
    }

    /// `last_gap` is the one before the closing tag. `keep_space` is true inside `<pre>`.
    pub fn into_nodes(self, last_gap: &str, keep_space: bool) -> Vec<Node> {
        let gaps: Vec<String> = (0..=self.pieces.len())
            .map(|at| {
                let before = at.checked_sub(1).map(|before| &self.pieces[before].1);
                let (gap, after) =
                    self.pieces.get(at).map_or((last_gap, None), |next| (&next.0, Some(&next.1)));
                space(before, gap, after, keep_space).into()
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
            end_bare(&mut nodes, &mut bare);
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
        end_bare(&mut nodes, &mut bare);
        nodes
    }
}

/// What is left of a gap.
fn space<'a>(
    before: Option<&ContentPiece>,
    gap: &'a str,
    after: Option<&ContentPiece>,
    keep_space: bool,
) -> &'a str {
    use ContentPiece::*;
    match (before, after) {
        _ if gap.is_empty() => "",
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

fn end_bare(nodes: &mut Vec<Node>, (text, span): &mut (String, Span)) {
    if !text.is_empty() {
        push_part(nodes, TextPart::Fixed(html::decode_entities(&std::mem::take(text)), *span));
    }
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
