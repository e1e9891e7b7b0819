//! The escapes in a URL.

use motet_formats::percent_encode;

/// As the URL standard decodes: a `%` that starts no escape stays, and what is not UTF-8 becomes
/// U+FFFD. `plus` is what a `+` stands for.
pub(super) fn decode(text: &str, plus: u8) -> String {
    let (mut rest, mut decoded) = (text.as_bytes(), Vec::new());
    while let Some(&byte) = rest.split_off_first() {
        let digit = |at: usize| Some(char::from(*rest.get(at)?).to_digit(16)? as u8);
        decoded.push(match (byte, digit(0), digit(1)) {
            (b'%', Some(high), Some(low)) => {
                rest = &rest[2..];
                high << 4 | low
            }
            (b'+', ..) => plus,
            _ => byte,
        });
    }
    String::from_utf8_lossy(&decoded).into_owned()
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
