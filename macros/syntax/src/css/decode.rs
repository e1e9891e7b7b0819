//! Turns the bytes of a CSS file into text.

use super::position_after;

/// The file's text without a byte-order mark and with `\n` line ends, or why it is not UTF-8.
pub fn decode(bytes: &[u8]) -> Result<String, String> {
    // With no mark, UTF-16 shows in the zero byte of its first character.
    if let [0xff, 0xfe, ..] | [0xfe, 0xff, ..] | [0, _, ..] | [_, 0, ..] = bytes {
        return Err(not_utf8("it looks like UTF-16", ""));
    }
    let Some(chunk) = bytes.utf8_chunks().next() else {
        return Ok(String::new());
    };
    let text = normalize(chunk.valid());
    match chunk.invalid().first() {
        None => Ok(text),
        Some(byte) => Err(not_utf8(&format!("byte 0x{byte:02X} is invalid"), &text)),
    }
}

fn not_utf8(reason: &str, text_before: &str) -> String {
    let (line, column) = position_after(text_before);
    format!("the file is not UTF-8: {reason} at line {line}, column {column}; save it as UTF-8")
}

pub(super) fn normalize(text: &str) -> String {
    let text = text.strip_prefix('\u{feff}').unwrap_or(text);
    text.replace("\r\n", "\n").replace('\r', "\n")
}
