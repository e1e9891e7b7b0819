//! Instances of templates, as what they have changed and where they have been put.

use super::shape::{Element, Piece, Shape};
use std::ops::{Index, IndexMut};

/// The window's id, which no link can name.
pub(super) const NONE: u32 = 0;

/// A string in [`Tree::strings`].
#[derive(Clone, Copy)]
pub(super) struct Span(u32, u32);

/// An addressed node.
///
/// Roots are linked in rings. A ring is closed by a node inside a template, before which its roots
/// stand, or by the `end` of the element whose content they finish. A detached root is alone in one.
pub(super) struct Node {
    pub piece: &'static Piece,
    previous: u32,
    pub next: u32,
    pub end: u32,
    /// The first of its [`Change`]s.
    pub changes: u32,
    /// A text node's text, or what stands in the place of an element's own content.
    pub content: Option<Span>,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Aspect {
    Attribute,
    Style,
    /// Its `content` is markup.
    Html,
    /// A select's value, or whether an option is selected. Of two choices, the later one holds.
    Choice,
}

pub(super) struct Change {
    pub aspect: Aspect,
    pub name: Span,
    pub value: Option<Span>,
    next: u32,
}

/// A page is short-lived, so nothing in it is freed before all of it is.
pub(super) struct Tree {
    nodes: Vec<Node>,
    changes: Vec<Change>,
    strings: String,
}

/// The piece of what is in no template: the window, a container, the end of a ring.
static BARE: Piece = Piece::Marker { slot: u32::MAX };

impl Tree {
    pub fn new() -> Self {
        let unused = Change { aspect: Aspect::Html, name: Span(0, 0), value: None, next: NONE };
        let mut tree = Self { nodes: Vec::new(), changes: vec![unused], strings: String::new() };
        tree.add_bare();
        tree
    }

    pub fn add(&mut self, shape: Shape) -> u32 {
        let first = self.nodes.len() as u32;
        self.nodes.extend(shape.iter().enumerate().map(|(slot, piece)| {
            let id = first + slot as u32;
            Node { piece, previous: id, next: id, end: NONE, changes: NONE, content: None }
        }));
        first
    }

    pub fn add_bare(&mut self) -> u32 {
        static SHAPE: [&Piece; 1] = [&BARE];
        self.add(&SHAPE)
    }

    /// How many nodes have been made.
    pub fn size(&self) -> usize {
        self.nodes.len()
    }

    pub fn keep(&mut self, text: &str) -> Span {
        let start = self.strings.len();
        self.strings.push_str(text);
        let offset = |at| u32::try_from(at).expect("a page holds less than 4 GiB of text");
        Span(offset(start), offset(self.strings.len()))
    }

    pub fn text(&self, span: Span) -> &str {
        &self.strings[span.0 as usize..span.1 as usize]
    }

    pub fn element(&self, id: u32) -> Option<&'static Element> {
        match self[id].piece {
            Piece::Element(element) => Some(element),
            _ => None,
        }
    }

    fn is_root(&self, id: u32) -> bool {
        self[id].piece.slot() == Some(0)
    }

    pub fn detach(&mut self, id: u32) {
        let Node { previous, next, .. } = self[id];
        if next != id && self.is_root(id) {
            (self[previous].next, self[next].previous) = (next, previous);
            (self[id].previous, self[id].next) = (id, id);
        }
    }

    pub fn put_before(&mut self, id: u32, next: u32) {
        let has_parent = self[next].next != next || !self.is_root(next);
        if has_parent && id != next && self.is_root(id) {
            self.detach(id);
            let previous = std::mem::replace(&mut self[next].previous, id);
            self[previous].next = id;
            (self[id].previous, self[id].next) = (previous, next);
        }
    }

    pub fn put_last(&mut self, id: u32, parent: u32) {
        if self[parent].end == NONE {
            self[parent].end = self.add_bare();
        }
        self.put_before(id, self[parent].end);
    }

    pub fn set_content(&mut self, id: u32, content: &str) {
        (self[id].content, self[id].end) = (Some(self.keep(content)), NONE);
    }

    /// A node's changes with their numbers, which grow with time.
    pub fn changes(&self, id: u32) -> impl Iterator<Item = (u32, &Change)> + Clone {
        let mut next = self[id].changes;
        std::iter::from_fn(move || {
            let change = (next != NONE).then(|| (next, &self.changes[next as usize]))?;
            next = change.1.next;
            Some(change)
        })
    }

    pub fn find(&self, id: u32, aspect: Aspect, name: &str) -> Option<(u32, Option<&str>)> {
        let (number, change) = self.changes(id).find(|(_, it)| self.is_about(it, aspect, name))?;
        Some((number, change.value.map(|value| self.text(value))))
    }

    fn is_about(&self, change: &Change, aspect: Aspect, name: &str) -> bool {
        let own = self.text(change.name);
        change.aspect == aspect
            && (own == name || aspect == Aspect::Attribute && own.eq_ignore_ascii_case(name))
    }

    /// Adds a change at the end of the node's list, and takes out the one that it replaces.
    pub fn change(&mut self, id: u32, aspect: Aspect, name: &str, value: Option<&str>) {
        let (mut last, mut at) = (NONE, self[id].changes);
        while at != NONE {
            let next = self.changes[at as usize].next;
            if self.is_about(&self.changes[at as usize], aspect, name) {
                *self.link_after(id, last) = next;
            } else {
                last = at;
            }
            at = next;
        }
        *self.link_after(id, last) = self.changes.len() as u32;
        let (name, value) = (self.keep(name), value.map(|value| self.keep(value)));
        self.changes.push(Change { aspect, name, value, next: NONE });
    }

    fn link_after(&mut self, id: u32, change: u32) -> &mut u32 {
        match change {
            NONE => &mut self[id].changes,
            _ => &mut self.changes[change as usize].next,
        }
    }

    /// An attribute's value now. `id` is [`NONE`] for an element that is not addressed.
    pub fn attribute(&self, id: u32, element: &Element, name: &str) -> Option<&str> {
        match self.find(id, Aspect::Attribute, name) {
            Some((_, value)) => value,
            None => element.attributes.iter().find(|own| own.0 == name).map(|own| own.1),
        }
    }
}

impl Index<u32> for Tree {
    type Output = Node;

    fn index(&self, id: u32) -> &Node {
        &self.nodes[id as usize]
    }
}

impl IndexMut<u32> for Tree {
    fn index_mut(&mut self, id: u32) -> &mut Node {
        &mut self.nodes[id as usize]
    }
}
