//! Writes text so that an HTML parser reads the same text back, and never markup.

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

/// For the content of `<style>`, where entities mean nothing.
pub(crate) fn push_css(html: &mut String, css: &str) {
    let mut pieces = css.split('<');
    html.extend(pieces.next());
    for piece in pieces {
        // A start tag counts too: inside `<select>` or `<svg>`, a parser reads it as one.
        let is_tag = piece.starts_with(|c: char| c.is_ascii_alphabetic() || "/!?".contains(c));
        html.extend([if is_tag { "\\3c " } else { "<" }, piece]);
    }
}

/// For the content of `<script>`. In a string, JSON and JavaScript read the escape as `<`.
pub(crate) fn push_script(html: &mut String, script: &str) {
    let mut pieces = script.split('<');
    html.extend(pieces.next());
    for piece in pieces {
        html.extend([if piece.starts_with(['/', '!']) { "\\u003c" } else { "<" }, piece]);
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
