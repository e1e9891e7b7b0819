//! A template as ready-made HTML, with gaps at the nodes that an instance may change.

use super::escape::{push_attribute, push_escaped};
use motet_core::host::{Namespace, Template, TemplatePart};
use motet_formats::is_void;
use std::{
    collections::BTreeMap,
    iter::Peekable,
    sync::{Mutex, PoisonError},
};

/// The piece of each addressed node, the root first.
pub(super) type Shape = &'static [&'static Piece];

/// A `slot` is a node's number among the addressed ones.
pub(super) enum Piece {
    Markup(String),
    Text { slot: Option<u32>, text: &'static str },
    Marker { slot: u32 },
    Element(Element),
}

pub(super) struct Element {
    pub slot: Option<u32>,
    pub tag: &'static str,
    pub kind: Kind,
    pub attributes: Vec<(&'static str, &'static str)>,
    /// The start tag without its `>`.
    pub start: String,
    pub content: Vec<Piece>,
    pub end: String,
    /// For a template's root, unless its elements need care.
    pub outline: Option<Outline>,
}

/// The HTML of an instance in which only texts have changed, as in most rows of a list.
#[derive(Default)]
pub(super) struct Outline {
    /// Each addressed text with its slot, after the markup that precedes it.
    pub texts: Vec<(String, u32, &'static str)>,
    pub rest: String,
    /// The slots of the addressed elements.
    pub elements: Vec<u32>,
}

impl Outline {
    fn add_element(&mut self, element: &Element) -> Option<()> {
        matches!(element.kind, Kind::Plain | Kind::Void).then_some(())?;
        self.elements.extend(element.slot);
        self.rest.extend([&*element.start, ">"]);
        for piece in &element.content {
            match piece {
                Piece::Markup(markup) => self.rest.push_str(markup),
                Piece::Text { slot, text } => {
                    self.texts.push((std::mem::take(&mut self.rest), (*slot)?, text));
                }
                Piece::Element(inner) => self.add_element(inner)?,
                Piece::Marker { .. } => return None,
            }
        }
        self.rest.push_str(&element.end);
        Some(())
    }
}

/// What the parser does with an element's content.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Kind {
    Plain,
    Void,
    /// It drops a line break at the start.
    Preformatted,
    Textarea,
    Style,
    Script,
    Select,
    Option,
}

impl Kind {
    fn of(tag: &str, namespace: Namespace) -> Self {
        match tag.to_ascii_lowercase().as_str() {
            _ if namespace != Namespace::Html => Self::Plain,
            tag if is_void(tag) => Self::Void,
            "pre" | "listing" => Self::Preformatted,
            "textarea" => Self::Textarea,
            "style" => Self::Style,
            "script" => Self::Script,
            "select" => Self::Select,
            "option" => Self::Option,
            _ => Self::Plain,
        }
    }
}

impl Piece {
    pub fn slot(&self) -> Option<u32> {
        match self {
            Self::Markup(_) => None,
            Self::Text { slot, .. } | Self::Element(Element { slot, .. }) => *slot,
            Self::Marker { slot } => Some(*slot),
        }
    }

    fn collect_addressed(&'static self, addressed: &mut Vec<&'static Self>) {
        addressed.extend(self.slot().map(|_| self));
        if let Self::Element(element) = self {
            element.content.iter().for_each(|piece| piece.collect_addressed(addressed));
        }
    }
}

/// Made once for the process, and like its template never freed.
pub(super) fn shape_of(template: &'static Template, namespace: Namespace) -> Shape {
    static SHAPES: Mutex<BTreeMap<(usize, u8), Shape>> = Mutex::new(BTreeMap::new());
    let mut shapes = SHAPES.lock().unwrap_or_else(PoisonError::into_inner);
    shapes.entry((template.index(), namespace as u8)).or_insert_with(|| {
        let mut compiler = Compiler { parts: template.parts().peekable(), slots: 0 };
        let mut addressed = Vec::new();
        let pieces = compiler.content(namespace, true).leak();
        if let [Piece::Element(root)] = pieces {
            let mut outline = Outline::default();
            root.outline = outline.add_element(root).map(|()| outline);
        }
        let pieces: &[Piece] = pieces;
        pieces.iter().for_each(|piece| piece.collect_addressed(&mut addressed));
        addressed.leak()
    })
}

struct Compiler<Parts: Iterator> {
    parts: Peekable<Parts>,
    slots: u32,
}

impl<Parts: Iterator<Item = TemplatePart>> Compiler<Parts> {
    fn slot(&mut self) -> Option<u32> {
        self.parts.next_if_eq(&TemplatePart::Addressed)?;
        self.slots += 1;
        Some(self.slots - 1)
    }

    /// Reads up to the end of the open element. Text stays apart unless it `may_escape`.
    fn content(&mut self, namespace: Namespace, may_escape: bool) -> Vec<Piece> {
        let mut pieces = Vec::new();
        while let Some(part) = self.parts.next() {
            match part {
                TemplatePart::Open(tag) => match self.element(tag, namespace.of_element(tag)) {
                    Element {
                        slot: None,
                        kind: Kind::Plain | Kind::Void,
                        start,
                        content,
                        end,
                        ..
                    } => {
                        add(&mut pieces, Piece::Markup(start + ">"));
                        content.into_iter().for_each(|piece| add(&mut pieces, piece));
                        add(&mut pieces, Piece::Markup(end));
                    }
                    element => pieces.push(Piece::Element(element)),
                },
                TemplatePart::Text(text) => match self.slot() {
                    None if may_escape => {
                        let mut markup = String::new();
                        push_escaped(&mut markup, text);
                        add(&mut pieces, Piece::Markup(markup));
                    }
                    slot => pieces.push(Piece::Text { slot, text }),
                },
                TemplatePart::Marker => {
                    pieces.extend(self.slot().map(|slot| Piece::Marker { slot }))
                }
                _ => break,
            }
        }
        pieces
    }

    fn element(&mut self, tag: &'static str, namespace: Namespace) -> Element {
        let (mut attributes, mut start) = (Vec::new(), format!("<{tag}"));
        let mut slot = self.slot();
        while let Some(&TemplatePart::Attribute(name, value)) = self.parts.peek() {
            self.parts.next();
            attributes.push((name, value));
            push_attribute(&mut start, name, value);
        }
        slot = slot.or_else(|| self.slot());
        let kind = Kind::of(tag, namespace);
        let may_escape = !matches!(kind, Kind::Style | Kind::Script);
        let content = self.content(namespace.of_content(tag), may_escape);
        let end = if kind == Kind::Void { String::new() } else { format!("</{tag}>") };
        Element { slot, tag, kind, attributes, start, content, end, outline: None }
    }
}

fn add(pieces: &mut Vec<Piece>, piece: Piece) {
    match (pieces.last_mut(), piece) {
        (Some(Piece::Markup(markup)), Piece::Markup(more)) => markup.push_str(&more),
        (_, piece) => pieces.push(piece),
    }
}
