//! Writes text so that an HTML parser reads the same text back, and never markup.

use motet_formats::css::{self, Part};

const SPECIAL: [bool; 256] = {
    let (mut special, mut at) = ([false; 256], 0);
    while at < special.len() {
        special[at] = matches!(at as u8, b'&' | b'<' | b'>' | b'"' | b'\r' | b'\0');
        at += 1;
    }
    special
};

/// For content and for attribute values in double quotes alike.
pub(crate) fn push_escaped(html: &mut String, text: &str) {
    let is_special = |byte: u8| SPECIAL[usize::from(byte)];
    // With no early exit, the scan takes several bytes at a time.
    if !text.bytes().fold(false, |found, byte| found | is_special(byte)) {
        return html.push_str(text);
    }
    let mut start = 0;
    for (at, byte) in text.bytes().enumerate().filter(|&(_, byte)| is_special(byte)) {
        let entity = match byte {
            b'&' => "&amp;",
            b'<' => "&lt;",
            b'>' => "&gt;",
            b'"' => "&quot;",
            // The parser would turn it into a line feed.
            b'\r' => "&#13;",
            // HTML has no way to write a NUL.
            _ => "\u{fffd}",
        };
        html.push_str(&text[start..at]);
        html.push_str(entity);
        start = at + 1;
    }
    html.push_str(&text[start..]);
}

/// The text of markup that [`push_escaped`] and [`push_attribute`] have written.
pub(super) fn text_of(html: &str) -> String {
    let mut pieces = html.split('<');
    let mut text = pieces.next().unwrap_or_default().to_owned();
    text.extend(pieces.filter_map(|tag| Some(tag.split_once('>')?.1)));
    let entities =
        [("&lt;", "<"), ("&gt;", ">"), ("&quot;", "\""), ("&#13;", "\r"), ("&amp;", "&")];
    entities.iter().fold(text, |text, (entity, plain)| text.replace(entity, plain))
}

/// For the content of `<style>`, where entities mean nothing.
pub(crate) fn push_css(html: &mut String, css: &str) {
    if !css.contains('<') {
        return html.push_str(css);
    }
    let mut end = 0;
    for (part, text) in css::parts(css) {
        end += text.len();
        // A start tag counts too: inside `<select>` or `<svg>`, a parser reads it as one.
        let is_tag = css[end..].starts_with(|c: char| c.is_ascii_alphabetic() || "/!?".contains(c));
        match (part, text) {
            (Part::Comment, _) => html.push_str(&text.replace('<', "< ")),
            (Part::Quoted, "<") | (Part::Escape, "\\<") if is_tag => html.push_str("\\3c "),
            // Here an escape would be a name. CSS itself skips `<!--`, which ends no element.
            (Part::Plain, "<") if is_tag && !css[end..].starts_with("!--") => html.push_str("< "),
            _ => html.push_str(text),
        }
    }
}

/// For JSON in a `<script>`, where a `<` can only be in a string.
pub(crate) fn push_json(html: &mut String, json: &str) {
    let mut pieces = json.split('<');
    html.extend(pieces.next());
    pieces.for_each(|piece| html.extend(["\\u003c", piece]));
}

/// For any other `<script>`. Only the tags that would move its end change, by an escape that means
/// the same in a string, a regular expression and a name.
pub(super) fn push_script(html: &mut String, script: &str) {
    let mut pieces = script.split('<');
    html.extend(pieces.next());
    let mut has_comment = false;
    for piece in pieces {
        let starts =
            |tag: &str| piece.get(..tag.len()).is_some_and(|it| it.eq_ignore_ascii_case(tag));
        has_comment |= starts("!--");
        html.push('<');
        if starts("/script") || starts("/noscript") || has_comment && starts("script") {
            let (slash, name) = piece.split_at(usize::from(starts("/")));
            html.extend([slash, &format!("\\u{:04x}", name.as_bytes()[0]), &name[1..]]);
        } else {
            html.push_str(piece);
        }
    }
}

pub(super) fn push_attribute(html: &mut String, name: &str, value: &str) {
    html.push(' ');
    html.push_str(name);
    if !value.is_empty() {
        html.push_str("=\"");
        push_escaped(html, value);
        html.push('"');
    }
}
