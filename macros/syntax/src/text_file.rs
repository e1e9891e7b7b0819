//! Reads the CSS and the templates that a component keeps in files.

use std::path::{Path, PathBuf};
use syn::LitStr;

/// The text of the file at `path`, which is added to `files`. As with `include_str!`, the path
/// starts at the folder of the source file. It is `None` in an editor that does not tell which file
/// it is expanding.
pub fn read(
    path: &LitStr,
    source_file: Option<&Path>,
    files: &mut Vec<PathBuf>,
) -> syn::Result<Option<String>> {
    let (written, fail) = (path.value(), |message| syn::Error::new(path.span(), message));
    let source = path.span().local_file().or(source_file.map(Path::to_owned));
    let beside = |source: PathBuf| std::path::absolute(source.with_file_name("").join(&written));
    let Some(Ok(file)) = source.map(beside) else { return Ok(None) };
    let bytes = std::fs::read(&file).map_err(|error| {
        fail(format!("cannot read `{written}`, beside this source file: {error}"))
    })?;
    files.push(file);
    decode(&bytes).map(Some).map_err(|message| fail(format!("`{written}`: {message}")))
}

/// The file's text without a byte-order mark and with `\n` line ends, or why it is not UTF-8.
fn decode(bytes: &[u8]) -> Result<String, String> {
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

pub fn normalize(text: &str) -> String {
    let text = text.strip_prefix('\u{feff}').unwrap_or(text);
    text.replace("\r\n", "\n").replace('\r', "\n")
}

/// The line and column of whatever follows `text`.
pub fn position_after(text: &str) -> (u32, u32) {
    text.chars().fold((1, 1), |(line, column), character| match character {
        '\n' => (line + 1, 1),
        _ => (line, column + 1),
    })
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn files_decode_to_clean_text() {
        assert_eq!(decode(b"\xef\xbb\xbfa\r\nb\rc").unwrap(), "a\nb\nc");
        assert_eq!(decode(b"").unwrap(), "");
        let latin1 = decode(b"a\r\ncaf\xe9").unwrap_err();
        assert!(latin1.contains("not UTF-8") && latin1.contains("line 2, column 4"));
        for utf16 in [b"\xff\xfea\0", b"a\0b\0", b"\0a\0b"] {
            assert!(decode(utf16).unwrap_err().contains("UTF-16"));
        }
    }
}
