//! A template in a file, which is HTML text rather than Rust's tokens.
//!
//! No span can point into the file. So all of its tokens have the span of its path, and each node
//! has a place, which errors name.

mod attribute;
mod code;
mod scanner;

use super::{
    attribute::check_raw,
    control_flow,
    javascript::Habits,
    normalize,
    text::{Content, ContentPiece, Spacing},
};
use crate::{
    ast::{Element, Name, Node, TagKind, Value},
    diagnostics::Diagnostics,
    html,
    limits::{self, DEPTH},
};
use motet_formats::is_void;
use proc_macro2::{Span, TokenStream};
use quote::ToTokens;
use scanner::Scanner;
use syn::LitStr;

/// `text` is that of the file at `path`.
pub fn template(
    text: &str,
    path: &LitStr,
    habits: Habits,
    diagnostics: &mut Diagnostics,
) -> Vec<Node> {
    let (scanner, span) = (Scanner::new(text, &path.value()), path.span());
    let mut parser = Parser {
        scanner,
        span,
        habits,
        diagnostics,
        open: Vec::new(),
        is_raw: false,
        is_at_start: true,
    };
    let mut nodes = parser.content(None);
    diagnostics.leave_file();
    match &mut nodes[..] {
        // As in a `.vue` file.
        [Node::Element(outer)] if outer.name.text == "template" && outer.attributes.is_empty() => {
            std::mem::take(&mut outer.children)
        }
        _ => nodes,
    }
}

struct Parser<'a> {
    scanner: Scanner<'a>,
    span: Span,
    habits: Habits<'a>,
    diagnostics: &'a mut Diagnostics,
    /// The names of the enclosing tags.
    open: Vec<String>,
    /// Inside `v-pre`, where nothing is compiled.
    is_raw: bool,
    /// No element has begun yet.
    is_at_start: bool,
}

/// How to read an element that holds only text.
#[derive(Clone, Copy)]
struct TextOnly {
    spacing: Spacing,
    has_values: bool,
}

impl Parser<'_> {
    fn ancestors(&self) -> Vec<&str> {
        self.open.iter().map(String::as_str).collect()
    }

    fn error_here(&mut self, message: impl std::fmt::Display) {
        self.diagnostics.enter(&self.scanner.place());
        self.diagnostics.follow_up(self.span, message);
    }

    /// Parses up to the end of the innermost open element.
    fn content(&mut self, text_only: Option<TextOnly>) -> Vec<Node> {
        let (mut content, mut gap) = (Content::default(), String::new());
        loop {
            gap += self.scanner.take_space();
            if self.scanner.rest.is_empty() || self.is_at_end(text_only.is_some()) {
                break;
            }
            if let Some(piece) = self.piece(text_only) {
                content.push(std::mem::take(&mut gap), piece, self.span);
            }
        }
        let spacing = text_only.map_or(Spacing::inside(&self.open), |it| it.spacing);
        control_flow::group(content.into_nodes(&gap, spacing), self.diagnostics)
    }

    fn is_at_end(&self, is_text_only: bool) -> bool {
        let Some(parent) = self.open.last() else { return false };
        if let Some(closing) = self.scanner.tag_name("</") {
            let candidates = if is_text_only { std::slice::from_ref(parent) } else { &self.open };
            return candidates.iter().any(|open| is_same_tag(open, closing));
        }
        let Some(next) = self.scanner.tag_name("<").filter(|_| !is_text_only) else { return false };
        let next = html_name(next);
        let mut optional = self.open.iter().rev().take_while(|open| html::may_omit_end_tag(open));
        optional.any(|open| html::ends_at_start_tag(open, &next))
    }

    fn piece(&mut self, text_only: Option<TextOnly>) -> Option<ContentPiece> {
        let has_values = !self.is_raw && text_only.is_none_or(|it| it.has_values);
        if has_values && self.scanner.rest.starts_with("{{") {
            return self.interpolation().map(ContentPiece::Interpolation);
        }
        if text_only.is_none() && self.scanner.rest.starts_with('<') {
            if self.scanner.tag_name("<").is_some() {
                return self.element().map(ContentPiece::Element);
            } else if let Some(tag) = self.scanner.tag_name("</") {
                self.stray_closing_tag(tag);
                return None;
            } else if self.scanner.rest[1..].starts_with(['!', '?']) {
                return self.comment();
            }
        }
        let first = self.scanner.take(self.scanner.rest.ceil_char_boundary(1));
        let rest = self.scanner.take_until(|it| it.is_ascii_whitespace() || "<{".contains(it));
        Some(ContentPiece::Bare([first, rest].concat()))
    }

    /// Takes a comment, a doctype or an XML declaration. In SVG, a CDATA section is text.
    fn comment(&mut self) -> Option<ContentPiece> {
        let start = self.scanner.place();
        let is_text = self.scanner.rest.starts_with("<![CDATA[")
            && html::is_foreign_content(&self.ancestors());
        let rest = self.scanner.rest;
        let end = match rest.split("-->").next() {
            _ if is_text && self.scanner.eat("<![CDATA[") => "]]>",
            _ if !rest.starts_with("<!--") => ">",
            Some(comment) if comment.contains("--!>") => "--!>",
            _ => "-->",
        };
        let text = self.scanner.take_through(end);
        if text.is_none() {
            self.diagnostics.enter(&start);
            let message = format!("this comment is never closed; end it with `{end}`");
            self.diagnostics.error(self.span, message);
            self.diagnostics.mute_follow_ups();
        }
        text.filter(|_| is_text).map(|text| ContentPiece::Literal(text.into()))
    }

    fn interpolation(&mut self) -> Option<Value> {
        let Some(length) = code::length(&self.scanner.rest[2..], "}}") else {
            self.error_here(
                "this `{{` is never closed; add `}}`, or to show it, write `&lbrace;{`",
            );
            self.scanner.take(2);
            return None;
        };
        self.scanner.take(2);
        let length = length - self.scanner.take_space().len();
        let (place, text) = (self.scanner.place(), self.scanner.take(length));
        self.scanner.take(2);
        let mut value = code::value(text, self.span, place, self.diagnostics);
        value.tokens = self.habits.mend(value.tokens, self.diagnostics);
        if value.tokens.is_empty() {
            let message = "`{{ }}` needs a value to show, as in `{{ count }}`";
            value.tokens =
                self.diagnostics.fail(syn::Error::new(self.span, message)).into_token_stream();
        }
        Some(value)
    }

    fn stray_closing_tag(&mut self, tag: &str) {
        self.error_here(match tag {
            _ if is_void(tag) => format!("`<{tag}>` can have no closing tag; remove `</{tag}>`"),
            "p" => {
                "`</p>` closes nothing, as a block inside a `<p>` ends it; make it a `<div>`".into()
            }
            _ => format!("`</{tag}>` closes nothing; remove it, or open the tag"),
        });
        self.scanner.take_through(">");
    }

    fn kind(&mut self, tag: &str) -> TagKind {
        if !tag.starts_with(char::is_uppercase) && !tag.contains("::") {
            if !tag.chars().all(|it| it.is_alphanumeric() || "-_.:".contains(it)) {
                self.diagnostics.error(self.span, format!("`{tag}` is no tag's name"));
                return TagKind::Group;
            }
            return if self.is_raw { TagKind::Native } else { normalize::kind_of(tag) };
        }
        let written = tag.replacen("::<", "<", 1).replacen('<', "::<", 1);
        let path = LitStr::new(&written, self.span).parse().and_then(|path: TokenStream| {
            limits::brackets(&path).and_then(|()| limits::chains(&path))?;
            syn::parse2::<syn::ExprPath>(path.clone()).map(|_| path)
        });
        path.map(TagKind::Component).unwrap_or_else(|error| {
            let message = format!("`<{tag}>` is not a component's path: {error}");
            self.diagnostics.error(self.span, message);
            TagKind::Group
        })
    }

    fn element(&mut self) -> Option<Element> {
        let (place, written) = (self.scanner.place(), self.scanner.tag_name("<")?);
        self.diagnostics.enter(&place);
        if self.open.len() == DEPTH {
            self.error_here(format!(
                "elements nest more than {DEPTH} deep here; move some into a component"
            ));
            self.diagnostics.mute_follow_ups();
            self.scanner.rest = "";
            return None;
        }
        self.scanner.take(1 + written.len());
        let is_first = std::mem::take(&mut self.is_at_start);
        let tag = html_name(written);
        let kind = self.kind(&tag);
        let text = tag.split('<').next()?.trim_end_matches("::").into();
        let name = Name { text, span: self.span };
        let mut element =
            Element { name, kind, attributes: Vec::new(), children: Vec::new(), place };
        let is_closed = self.attributes(&mut element);
        let was_raw = self.is_raw;
        self.is_raw |= element.directive("pre").is_some();
        check_raw(&mut element.attributes, self.is_raw, self.diagnostics);
        if !is_closed && !is_void(&element.name.text) {
            let text_only = self.text_only(&element);
            self.open.push(element.name.text.clone());
            element.children = self.content(text_only);
            self.open.pop();
            self.close(&element);
        }
        let is_whole_file = is_first && self.scanner.rest.trim_ascii().is_empty();
        if element.name.text == "template" && element.attributes.is_empty() && !is_whole_file {
            normalize::make_inert(&mut element);
        }
        normalize::element(&mut element, self.is_raw);
        self.is_raw = was_raw;
        Some(element)
    }

    /// Takes the rest of a start tag, and tells whether it ends in `/>`.
    fn attributes(&mut self, element: &mut Element) -> bool {
        loop {
            self.scanner.take_space();
            if self.scanner.eat("/>") {
                return true;
            } else if self.scanner.eat(">") {
                return false;
            } else if self.scanner.rest.is_empty() || self.scanner.rest.starts_with('<') {
                self.diagnostics.enter(&element.place);
                let message = format!("the tag `<{}` lacks its `>`", element.name.text);
                self.diagnostics.follow_up(self.span, message);
                self.diagnostics.mute_follow_ups();
                return false;
            }
            let mut parsed = attribute::parse(&mut self.scanner, self.span, self.diagnostics);
            parsed.iter_mut().for_each(|it| self.habits.mend_attribute(it, self.diagnostics));
            element.attributes.extend(parsed);
        }
    }

    fn text_only(&self, element: &Element) -> Option<TextOnly> {
        let (spacing, has_values) = match element.name.text.as_str() {
            "textarea" => (Spacing::Kept, true),
            "title" => (Spacing::Condensed, true),
            "style" => (Spacing::Verbatim, true),
            "script" => (Spacing::Verbatim, element.is_json_script()),
            "iframe" => (Spacing::Verbatim, false),
            _ => return None,
        };
        (!html::is_foreign_content(&self.ancestors())).then_some(TextOnly { spacing, has_values })
    }

    fn close(&mut self, element: &Element) {
        let tag = &element.name.text;
        if self.scanner.tag_name("</").is_some_and(|closing| is_same_tag(tag, closing)) {
            self.scanner.take_through(">");
        } else if !html::may_omit_end_tag(tag) {
            self.diagnostics.enter(&element.place);
            let message =
                format!("`<{tag}>` is never closed; add `</{tag}>`, or end the tag with `/>`");
            self.diagnostics.follow_up(self.span, message);
        }
    }
}

/// A tag as HTML reads it, unless it is a component's: `DIV` is `div`, but `Button` and `A` stay.
fn html_name(written: &str) -> String {
    let is_shouted = written.len() > 1 && !written.contains(char::is_lowercase);
    let standard = is_shouted.then(|| html::standard_element(written)).flatten();
    standard.unwrap_or(written).into()
}

fn is_same_tag(open: &str, closing: &str) -> bool {
    let closing = html_name(closing);
    let is_element = |tag: &str| tag.starts_with(char::is_lowercase);
    open == closing
        || is_element(open) && is_element(&closing) && open.eq_ignore_ascii_case(&closing)
}
