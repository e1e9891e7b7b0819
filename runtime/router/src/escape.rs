//! The escapes in a URL.

use motet_formats::percent_encode;

/// Gives `None` for a broken escape, and for bytes that are not UTF-8.
pub(super) fn decode(text: &str, plus: u8) -> Option<String> {
    let (mut bytes, mut decoded) = (text.bytes(), Vec::new());
    while let Some(byte) = bytes.next() {
        let mut digit = || Some(char::from(bytes.next()?).to_digit(16)? as u8);
        decoded.push(match byte {
            b'%' => digit()? << 4 | digit()?,
            b'+' => plus,
            _ => byte,
        });
    }
    String::from_utf8(decoded).ok()
}

/// Whether a segment is empty, `.` or `..`, which browsers drop or resolve however it is escaped.
pub(super) fn is_unwritable(segment: &str) -> bool {
    matches!(segment, "" | "." | "..")
}

/// Whether a parameter is written with a `~` before it: an unwritable one, or one that looks like
/// an unwritable one so written.
pub(super) fn needs_tilde(value: &str) -> bool {
    is_unwritable(value.trim_start_matches('~'))
}

/// Any text as a URL that stays on its origin, in a link and in a `Location` header alike.
pub(super) fn tidy(url: &str) -> String {
    let mut tidied = String::from(match url.as_bytes() {
        // The URL standard's own way to keep such a path from naming a host.
        [b'/', b'/', ..] => "/.",
        [b'/', ..] => "",
        _ => "/",
    });
    percent_encode(&mut tidied, url, b"!#$%&'()*+,/:;=?@[]");
    tidied
}

/// The part of a URL before its query and its fragment.
pub(super) fn path_of(url: &str) -> &str {
    url.split(['?', '#']).next().unwrap_or(url)
}
