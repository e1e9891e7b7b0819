//! The page around an app.

use super::{
    html::{push_css, push_escaped},
    tags::{Tag, find, tags_of},
};
use crate::SsrContext;
use motet_core::extend::warn;
use std::{fmt, ops::Range};

/// An HTML page into which renders are put, with their title, styles, nonce and teleported content.
///
/// It finds elements by `#id` or by tag name. Make it once, and share it between requests.
#[derive(Clone, Debug)]
pub struct Shell {
    html: String,
    tags: Vec<Tag>,
    /// Where the app goes.
    app: usize,
    /// Where a missing title and the styles go.
    head: usize,
    title: Option<Range<usize>>,
}

/// Puts a text in the place of a part of the page.
type Edit = (Range<usize>, String);

/// A shell has no element for the app.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct ShellError(String);

impl Shell {
    /// A shell whose app goes in the element that `selector` names, which should be empty.
    ///
    /// # Errors
    /// If there is no such element.
    pub fn new(html: impl Into<String>, selector: &str) -> Result<Self, ShellError> {
        let html = html.into();
        let tags = tags_of(&html);
        let app = find(&tags, selector).ok_or_else(|| ShellError(selector.into()))?.span.clone();
        let in_head = |name| find(&tags, name).filter(|tag| tag.span.start < app.start);
        // What is in a title is text, so its end is the next tag.
        let title = tags.array_windows().find(|[tag, _]| tag.name == "title");
        let title = title.map(|[start, end]| start.span.end..end.span.start);
        let title = title.filter(|title| title.end < app.start);
        let head = in_head("/head").or(in_head("body")).map_or(app.start, |tag| tag.span.start);
        Ok(Self { html, tags, app: app.end, head, title })
    }

    /// The whole page, around the `html` of the render that had `context`.
    #[must_use]
    pub fn page(&self, context: &SsrContext, html: &str) -> String {
        [&self.before(context), html, &self.after(context)].concat()
    }

    /// What precedes a stream. Call it when the first chunk is in, which settles the title.
    #[must_use]
    pub fn before(&self, context: &SsrContext) -> String {
        context.lock().written_styles = 0;
        let mut edits = self.additions(context, 0..self.app);
        if let Some(text) = context.title() {
            let mut title = String::new();
            push_escaped(&mut title, &text);
            edits.push(match &self.title {
                Some(own) => (own.clone(), title),
                None => (self.head..self.head, format!("<title>{title}</title>")),
            });
        }
        edits.push((self.head..self.head, unwritten_styles(context)));
        self.edited(0..self.app, edits)
    }

    /// What follows a stream's last chunk, with the styles that came into use after its first.
    #[must_use]
    pub fn after(&self, context: &SsrContext) -> String {
        let part = self.app..self.html.len();
        for (selector, _) in &context.lock().teleports {
            if self.place_in(selector).is_none() {
                warn(&format!("motet: the shell has no `{selector}` for a teleport's content"));
            }
        }
        let mut edits = self.additions(context, part.start..part.end + 1);
        let end = self.body_end();
        edits.push((end..end, unwritten_styles(context)));
        self.edited(part, edits)
    }

    fn body_end(&self) -> usize {
        let end = find(&self.tags, "/body").map_or(self.html.len(), |tag| tag.span.start);
        end.max(self.app)
    }

    /// Where content that is teleported to `selector` goes. A page may leave out its `<body>` tag.
    fn place_in(&self, selector: &str) -> Option<usize> {
        match find(&self.tags, selector) {
            Some(tag) if tag.name != "body" => Some(tag.span.end),
            None if selector != "body" => None,
            _ => Some(self.body_end()),
        }
    }

    /// The teleported content and the nonces that belong in `part`.
    fn additions(&self, context: &SsrContext, part: Range<usize>) -> Vec<Edit> {
        let teleports = (context.teleports().into_iter())
            .filter_map(|(selector, html)| Some((self.place_in(&selector)?, html)));
        let nonce = nonce_attribute(context);
        let nonces = (self.tags.iter().filter(|tag| tag.needs_nonce))
            .map(|tag| (tag.span.start + "<".len() + tag.name.len(), nonce.clone()));
        let all = teleports.chain(nonces).filter(|(at, _)| part.contains(at));
        all.map(|(at, text)| (at..at, text)).collect()
    }

    fn edited(&self, part: Range<usize>, mut edits: Vec<Edit>) -> String {
        edits.sort_by_key(|(span, _)| (span.start, span.end));
        let (mut html, mut at) = (String::new(), part.start);
        for (span, text) in edits {
            html.extend([&self.html[at..span.start], &text]);
            at = span.end;
        }
        html + &self.html[at..part.end]
    }
}

/// Empty if there is no nonce.
fn nonce_attribute(context: &SsrContext) -> String {
    let Some(nonce) = context.nonce() else { return String::new() };
    let mut attribute = String::from(" nonce=\"");
    push_escaped(&mut attribute, &nonce);
    attribute + "\""
}

fn unwritten_styles(context: &SsrContext) -> String {
    let nonce = nonce_attribute(context);
    let (mut html, collected) = (String::new(), &mut *context.lock());
    for css in collected.styles.iter().skip(collected.written_styles) {
        html.extend(["<style", &nonce, ">"]);
        push_css(&mut html, css);
        html.push_str("</style>");
    }
    collected.written_styles = collected.styles.len();
    html
}

impl fmt::Display for ShellError {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(formatter, "the page has no element `{}`; name one by `#id` or by its tag", self.0)
    }
}

impl std::error::Error for ShellError {}
