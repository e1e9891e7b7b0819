//! Character references, such as `&amp;` and `&#x41;`.

use std::{collections::HashMap, sync::LazyLock};

/// Each name, with its `;` if it needs one, and its code points in hexadecimal.
static NAMED: LazyLock<HashMap<&str, &str>> = LazyLock::new(|| {
    include_str!("tables/entities.txt").lines().filter_map(|line| line.split_once(' ')).collect()
});

/// The length of the longest name that needs no `;`.
const LONGEST_BARE_NAME: usize = 6;

/// What references 128 to 159 stand for: the standard reads them as Windows-1252.
const WINDOWS_1252: &str = "€\u{81}‚ƒ„…†‡ˆ‰Š‹Œ\u{8d}Ž\u{8f}\u{90}‘’“”•–—˜™š›œ\u{9d}žŸ";

/// Replaces each character reference with its characters, and leaves unknown ones as written.
pub fn decode_text(text: &str) -> String {
    decode(text, false)
}

/// The same in an attribute's value, where the `&copy=1` of a URL is no reference.
pub fn decode_attribute(text: &str) -> String {
    decode(text, true)
}

fn decode(text: &str, in_attribute: bool) -> String {
    let mut decoded = String::with_capacity(text.len());
    let mut rest = text;
    while let Some((before, reference)) = rest.split_once('&') {
        let (characters, after) = match reference.strip_prefix('#') {
            Some(number) => numeric(number).map(|(character, after)| (character.into(), after)),
            None => named(reference, in_attribute),
        }
        .unwrap_or(("&".into(), reference));
        decoded.extend([before, &characters]);
        rest = after;
    }
    decoded + rest
}

/// The character for the number that starts `text`, and the text after the reference.
fn numeric(text: &str) -> Option<(char, &str)> {
    let (radix, text) = text.strip_prefix(['x', 'X']).map_or((10, text), |hex| (16, hex));
    let after = text.trim_start_matches(|c: char| c.is_digit(radix));
    let digits = &text[..text.len() - after.len()];
    if digits.is_empty() {
        return None;
    }
    let character = match u32::from_str_radix(digits, radix) {
        Ok(0) | Err(_) => None,
        Ok(code @ 128..=159) => WINDOWS_1252.chars().nth(code as usize - 128),
        Ok(code) => char::from_u32(code),
    };
    Some((
        character.unwrap_or(char::REPLACEMENT_CHARACTER),
        after.strip_prefix(';').unwrap_or(after),
    ))
}

/// The characters for the longest name that starts `text`, and the text after the reference.
fn named(text: &str, in_attribute: bool) -> Option<(String, &str)> {
    let word = text.bytes().take_while(u8::is_ascii_alphanumeric).count();
    let bare = (1..=word.min(LONGEST_BARE_NAME))
        .rev()
        .filter(|&length| !in_attribute || length == word && !text[length..].starts_with('='));
    let whole = (word > 0 && text[word..].starts_with(';')).then_some(word + 1);
    let (codes, after) = (whole.into_iter().chain(bare))
        .find_map(|length| Some((NAMED.get(&text[..length])?, &text[length..])))?;
    let characters = codes.split(' ').map(|it| char::from_u32(u32::from_str_radix(it, 16).ok()?));
    Some((characters.collect::<Option<_>>()?, after))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn decodes_names_once() {
        assert_eq!(decode_text("&AElig;&lbrace;&check;&zwnj;"), "Æ{✓\u{200c}");
        assert_eq!(decode_text("a &amp;lt; b"), "a &lt; b");
    }

    #[test]
    fn decodes_numbers_as_the_standard_does() {
        assert_eq!(decode_text("&#65;&#x42;&#X43 &#128;&#159;"), "ABC €Ÿ");
        assert_eq!(decode_text("&#0;&#xd800;&#x110000;&#99999999999;"), "\u{fffd}".repeat(4));
    }

    #[test]
    fn leaves_the_rest_as_written() {
        let text = "R&D &qope; &; &#; &#x; &é; &";
        assert_eq!(decode_text(text), text);
    }

    #[test]
    fn decodes_every_name_as_html5ever_does() {
        let all = html5ever::data::NAMED_ENTITIES.entries().filter(|(_, codes)| codes.0 != 0);
        let mut with_semicolon = 0;
        for (name, &(first, second)) in all {
            let codes = [first, second].into_iter().filter(|&code| code != 0);
            let expected: String = codes.filter_map(char::from_u32).collect();
            assert_eq!(decode_text(&format!("&{name}")), expected, "{name}");
            with_semicolon += usize::from(name.ends_with(';'));
        }
        assert_eq!(with_semicolon, 2125);
    }

    #[test]
    fn an_old_name_needs_no_semicolon_but_in_a_url() {
        assert_eq!(decode_text("&copy 1 &notit; &notin; &hellip"), "© 1 ¬it; ∉ &hellip");
        assert_eq!(decode_attribute("?a&copy=1&region&copy 1&amp;b"), "?a&copy=1&region© 1&b");
    }
}
