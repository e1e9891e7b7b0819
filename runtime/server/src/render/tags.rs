//! Finds the tags in a shell's HTML.

use std::ops::Range;

#[derive(Clone, Debug)]
pub(super) struct Tag {
    /// In lower case. That of an end tag starts with `/`, and that of an SVG's title with `svg:`.
    pub name: String,
    id: Option<String>,
    /// A policy's nonce applies to it, and it has none of its own.
    pub needs_nonce: bool,
    pub span: Range<usize>,
}

pub(super) fn find<'a>(tags: &'a [Tag], selector: &str) -> Option<&'a Tag> {
    tags.iter().find(|tag| match selector.strip_prefix('#') {
        Some(id) => tag.id.as_deref() == Some(id),
        None => tag.name == selector,
    })
}

/// The tags outside comments and raw text. Of those in a `<template>`, only a nonce matters.
pub(super) fn tags_of(html: &str) -> Vec<Tag> {
    let (lowercase, mut tags, mut at) = (html.to_ascii_lowercase(), Vec::new(), 0);
    let seek = |from: usize, text: &str| lowercase[from..].find(text).map(|found| from + found);
    let (mut drawings, mut templates) = (0, 0);
    while let Some(start) = seek(at, "<") {
        at = start + 1;
        if html[at..].starts_with("!--") {
            at = seek(at, "-->").unwrap_or(html.len());
        } else if let Some(mut tag) = tag_at(html, start) {
            at = tag.span.end;
            let is_open = !html[..at].ends_with("/>");
            match &*tag.name {
                "svg" if is_open => drawings += 1,
                "/svg" => drawings = 0.max(drawings - 1),
                "template" => templates += 1,
                "/template" => templates = 0.max(templates - 1),
                "title" | "/title" if drawings > 0 => tag.name.insert_str(0, "svg:"),
                "script" | "style" if drawings > 0 && !is_open => {}
                "script" | "style" | "title" | "textarea" | "noscript" | "iframe" => {
                    at = seek(at, &format!("</{}", tag.name)).unwrap_or(html.len());
                }
                _ => {}
            }
            if templates == 0 || tag.needs_nonce {
                tags.push(tag);
            }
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
    let mut needs_nonce = matches!(&*name, "script" | "style" | "link");
    while !rest.starts_with('>') {
        let attribute = word(&mut rest, "=>")?;
        needs_nonce &= !attribute.eq_ignore_ascii_case("nonce");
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
    Some(Tag { name, id, needs_nonce, span: start..html.len() - rest.len() + 1 })
}
