//! Writes a tree as HTML.

use super::{
    escape::{push_attribute, push_css, push_escaped, push_json, push_script, text_of},
    shape::{Element, Kind, Outline, Piece},
    tree::{Aspect, NONE, Tree},
};
use motet_formats::is_json_type;

pub(super) struct Writer<'a> {
    tree: &'a Tree,
    pub html: String,
    /// Only text is written, and it is not escaped.
    is_raw: bool,
    select: Option<Select<'a>>,
    /// The markers to look out for.
    wanted: &'a [u32],
    /// Each wanted marker, in order, with its offset if the HTML can be cut there.
    pub found: Vec<(u32, Option<usize>)>,
    /// How many open elements may still change what has been written of them.
    unsettled: u32,
}

/// The open `<select>`. Which options are selected is known only at its end.
struct Select<'a> {
    /// The latest choice that was made on the select itself: its number, and the value.
    choice: Option<(u32, Option<&'a str>)>,
    /// The options that claim to be selected: how lately, and where the attribute would go.
    claims: Vec<(u32, usize)>,
}

impl<'a> Writer<'a> {
    pub fn new(tree: &'a Tree, wanted: &'a [u32]) -> Self {
        let (html, found) = Default::default();
        Self { tree, html, is_raw: false, select: None, wanted, found, unsettled: 0 }
    }

    /// The roots of the ring that `closer` closes.
    #[inline]
    pub fn ring(&mut self, closer: u32) {
        let mut root = self.tree[closer].next;
        while root != closer {
            match self.tree[root].piece {
                Piece::Element(Element { outline: Some(outline), .. })
                    if self.follows(outline, root) =>
                {
                    self.outline(outline, root)
                }
                piece => self.piece(piece, root),
            }
            root = self.tree[root].next;
        }
    }

    /// Whether an instance's elements are as its template has them, with nothing put among them.
    fn follows(&self, outline: &Outline, root: u32) -> bool {
        let is_alone = |slot| slot == 0 || self.tree[root + slot].next == root + slot;
        let is_untouched = |&slot: &u32| {
            let node = &self.tree[root + slot];
            node.changes == NONE && node.end == NONE && node.content.is_none() && is_alone(slot)
        };
        !self.is_raw
            && outline.elements.iter().all(is_untouched)
            && outline.texts.iter().all(|text| is_alone(text.1))
    }

    fn outline(&mut self, outline: &Outline, root: u32) {
        for (markup, slot, own) in &outline.texts {
            self.html.push_str(markup);
            let content = self.tree[root + slot].content;
            push_escaped(&mut self.html, content.map_or(own, |it| self.tree.text(it)));
        }
        self.html.push_str(&outline.rest);
    }

    fn text(&mut self, text: &str) {
        if self.is_raw { self.html.push_str(text) } else { push_escaped(&mut self.html, text) }
    }

    fn piece(&mut self, piece: &'static Piece, root: u32) {
        let (tree, slot) = (self.tree, piece.slot());
        let id = slot.map_or(NONE, |slot| root + slot);
        if slot.is_some_and(|slot| slot > 0) {
            self.ring(id);
        }
        match piece {
            Piece::Markup(_) if self.is_raw => {}
            Piece::Markup(markup) => self.html.push_str(markup),
            Piece::Text { text, .. } => {
                self.text(tree[id].content.map_or(text, |it| tree.text(it)))
            }
            Piece::Marker { .. } if self.wanted.contains(&id) => {
                self.found.push((id, (self.unsettled == 0).then_some(self.html.len())));
            }
            Piece::Marker { .. } => {}
            Piece::Element(element) if self.is_raw => self.content(element, id, root),
            Piece::Element(element) => self.element(element, id, root),
        }
    }

    fn element(&mut self, element: &'static Element, id: u32, root: u32) {
        if self.tree[id].changes == NONE && element.kind != Kind::Option {
            self.html.push_str(&element.start);
        } else {
            self.start_tag(element, id);
        }
        if element.kind == Kind::Option {
            self.claim(element, id, root);
        }
        self.html.push('>');
        match element.kind {
            Kind::Plain | Kind::Option => self.content(element, id, root),
            Kind::Void => {}
            _ => self.special_content(element, id, root),
        }
        self.html.push_str(&element.end);
    }

    fn start_tag(&mut self, element: &Element, id: u32) {
        let (tree, html) = (self.tree, &mut self.html);
        let changed = |aspect| {
            let changes = tree.changes(id).filter(move |(_, change)| change.aspect == aspect);
            changes.filter_map(|(_, it)| Some((tree.text(it.name), tree.text(it.value?))))
        };
        let kept = (element.attributes.iter().copied())
            .filter(|(name, _)| tree.find(id, Aspect::Attribute, name).is_none());
        let has_style = changed(Aspect::Style).next().is_some();
        html.extend(["<", element.tag]);
        for (name, value) in kept.chain(changed(Aspect::Attribute)) {
            let is_written_later = match name {
                "style" => has_style,
                "selected" => element.kind == Kind::Option,
                "value" => matches!(element.kind, Kind::Textarea | Kind::Select),
                _ => false,
            };
            if !is_written_later {
                push_attribute(html, name, value);
            }
        }
        if has_style {
            let mut style = String::new();
            if let Some(own) = tree.attribute(id, element, "style") {
                style.extend([own.trim_end().trim_end_matches(';'), ";"]);
            }
            changed(Aspect::Style).for_each(|(name, value)| style.extend([name, ":", value, ";"]));
            push_attribute(html, "style", &style);
        }
    }

    fn content(&mut self, element: &'static Element, id: u32, root: u32) {
        let (tree, node) = (self.tree, &self.tree[id]);
        match node.content.map(|content| tree.text(content)) {
            None => element.content.iter().for_each(|piece| self.piece(piece, root)),
            Some(html) if tree.find(id, Aspect::Html, "").is_some_and(|it| it.1.is_some()) => {
                self.html.push_str(html);
            }
            Some(text) => self.text(text),
        }
        if node.end != NONE {
            self.ring(node.end);
        }
    }

    fn special_content(&mut self, element: &'static Element, id: u32, root: u32) {
        let start = self.html.len();
        self.unsettled += 1;
        match element.kind {
            Kind::Select => self.options(element, id, root),
            Kind::Style | Kind::Script => {
                // Escaped as a whole, since two texts could spell an end tag between them.
                self.is_raw = true;
                self.content(element, id, root);
                self.is_raw = false;
                let text = self.html.split_off(start);
                let script_type = self.tree.attribute(id, element, "type");
                let push = match element.kind {
                    Kind::Style => push_css,
                    _ if script_type.is_some_and(is_json_type) => push_json,
                    _ => push_script,
                };
                push(&mut self.html, &text);
            }
            _ => {
                self.content(element, id, root);
                if self.html[start..].starts_with('\n') {
                    self.html.insert(start, '\n');
                }
            }
        }
        self.unsettled -= 1;
    }

    fn options(&mut self, element: &'static Element, id: u32, root: u32) {
        let choice = self.tree.find(id, Aspect::Choice, "");
        let outer = self.select.replace(Select { choice, claims: Vec::new() });
        self.content(element, id, root);
        let select = std::mem::replace(&mut self.select, outer);
        let mut claims = select.map(|select| select.claims).unwrap_or_default();
        if self.tree.attribute(id, element, "multiple").is_none() {
            claims = claims.into_iter().max().into_iter().collect();
        }
        claims.iter().rev().for_each(|&(_, at)| self.html.insert_str(at, " selected"));
    }

    fn claim(&mut self, option: &'static Element, id: u32, root: u32) {
        let tree = self.tree;
        let own = match tree.find(id, Aspect::Choice, "") {
            Some((number, state)) => (number, state.is_some()),
            None => (0, tree.attribute(id, option, "selected").is_some()),
        };
        let (number, is_selected) = match self.select.as_ref().and_then(|select| select.choice) {
            Some((number, value)) if number > own.0 => {
                (number, value.is_some_and(|value| value == option_value(tree, option, id, root)))
            }
            _ => own,
        };
        match &mut self.select {
            _ if !is_selected => {}
            Some(select) => select.claims.push((number, self.html.len())),
            None => self.html.push_str(" selected"),
        }
    }
}

pub(super) fn option_value(tree: &Tree, option: &'static Element, id: u32, root: u32) -> String {
    tree.attribute(id, option, "value").map(str::to_owned).unwrap_or_else(|| {
        let mut writer = Writer::new(tree, &[]);
        writer.content(option, id, root);
        text_of(&writer.html).split_ascii_whitespace().collect::<Vec<_>>().join(" ")
    })
}
