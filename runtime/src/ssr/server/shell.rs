//! The page around an app.

use crate::{
    host::html::{push_css, push_escaped},
    reactive::warn,
    ssr::SsrContext,
};
use std::{fmt, ops::Range};

/// An HTML page into which renders are put, with their title, styles and teleported content.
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

#[derive(Clone, Debug)]
struct Tag {
    /// In lower case. That of an end tag starts with `/`.
    name: String,
    id: Option<String>,
    span: Range<usize>,
}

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
        let title = in_head("title").zip(in_head("/title"));
        let title = title.map(|(start, end)| start.span.end..end.span.start);
        let head = in_head("/head").or(in_head("body")).map_or(app.start, |tag| tag.span.start);
        Ok(Self { html, tags, app: app.end, head, title })
    }

    /// The whole page, around the `html` of the render that had `context`.
    pub fn page(&self, context: &SsrContext, html: &str) -> String {
        [&self.before(context), html, &self.after(context)].concat()
    }

    /// What precedes a stream. Call it when the first chunk is in, which settles the title.
    pub fn before(&self, context: &SsrContext) -> String {
        context.lock().written_styles = 0;
        let mut edits = self.teleports(context, 0..self.app);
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
    pub fn after(&self, context: &SsrContext) -> String {
        let part = self.app..self.html.len();
        for (selector, _) in &context.lock().teleports {
            if find(&self.tags, selector).is_none() {
                warn(&format!("motet: the shell has no `{selector}` for a teleport's content"));
            }
        }
        let mut edits = self.teleports(context, part.start..part.end + 1);
        let end = self.body_end();
        edits.push((end..end, unwritten_styles(context)));
        self.edited(part, edits)
    }

    fn body_end(&self) -> usize {
        let end = find(&self.tags, "/body").map_or(self.html.len(), |tag| tag.span.start);
        end.max(self.app)
    }

    fn teleports(&self, context: &SsrContext, part: Range<usize>) -> Vec<(Range<usize>, String)> {
        let place = |(selector, html): (String, String)| {
            let tag = find(&self.tags, &selector)?;
            let at = if tag.name == "body" { self.body_end() } else { tag.span.end };
            part.contains(&at).then_some((at..at, html))
        };
        context.teleports().into_iter().filter_map(place).collect()
    }

    fn edited(&self, part: Range<usize>, mut edits: Vec<(Range<usize>, String)>) -> String {
        edits.sort_by_key(|(span, _)| (span.start, span.end));
        let (mut html, mut at) = (String::new(), part.start);
        for (span, text) in edits {
            html.extend([&self.html[at..span.start], &text]);
            at = span.end;
        }
        html + &self.html[at..part.end]
    }
}

fn unwritten_styles(context: &SsrContext) -> String {
    let (mut html, collected) = (String::new(), &mut *context.lock());
    for css in collected.styles.iter().skip(collected.written_styles) {
        html.push_str("<style>");
        push_css(&mut html, css);
        html.push_str("</style>");
    }
    collected.written_styles = collected.styles.len();
    html
}

fn find<'a>(tags: &'a [Tag], selector: &str) -> Option<&'a Tag> {
    tags.iter().find(|tag| match selector.strip_prefix('#') {
        Some(id) => tag.id.as_deref() == Some(id),
        None => tag.name == selector,
    })
}

/// The tags outside comments and raw text.
fn tags_of(html: &str) -> Vec<Tag> {
    let (lowercase, mut tags, mut at) = (html.to_ascii_lowercase(), Vec::new(), 0);
    let seek = |from: usize, text: &str| lowercase[from..].find(text).map(|found| from + found);
    while let Some(start) = seek(at, "<") {
        at = start + 1;
        if html[at..].starts_with("!--") {
            at = seek(at, "-->").unwrap_or(html.len());
        } else if let Some(tag) = tag_at(html, start) {
            at = tag.span.end;
            if matches!(&*tag.name, "script" | "style" | "title" | "textarea" | "noscript") {
                at = seek(at, &format!("</{}", tag.name)).unwrap_or(html.len());
            }
            tags.push(tag);
        }
    }
    tags
}

fn tag_at(html: &str, start: usize) -> Option<Tag> {
    /// Takes the text up to a blank or one of `ends`.
    fn word<'a>(rest: &mut &'a str, ends: &str) -> Option<&'a str> {
        let (word, tail) =
            rest.split_at(rest.find(|c: char| c.is_ascii_whitespace() || ends.contains(c))?);
        *rest = tail.trim_ascii_start();
        Some(word)
    }

    let mut rest = &html[start + 1..];
    rest.strip_prefix(|c: char| c.is_ascii_alphabetic() || c == '/')?;
    let (name, mut id) = (word(&mut rest, ">")?.to_ascii_lowercase(), None);
    while !rest.starts_with('>') {
        let attribute = word(&mut rest, "=>")?;
        let Some(tail) = rest.strip_prefix('=') else { continue };
        rest = tail.trim_ascii_start();
        let value = match rest.chars().next()? {
            quote @ ('"' | '\'') => {
                let (value, tail) = rest[1..].split_once(quote)?;
                rest = tail.trim_ascii_start();
                value
            }
            _ => word(&mut rest, ">")?,
        };
        if attribute.eq_ignore_ascii_case("id") {
            id = Some(value.to_owned());
        }
    }
    Some(Tag { name, id, span: start..html.len() - rest.len() + 1 })
}

impl fmt::Display for ShellError {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(formatter, "the page has no element `{}`; name one by `#id` or by its tag", self.0)
    }
}

impl std::error::Error for ShellError {}
