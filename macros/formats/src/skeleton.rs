//! The static part of a template, as one string.
//!
//! Its parts are joined by [`SEPARATOR`], and the first character of each tells its kind. One string
//! is far smaller in wasm than a tree of slices, and crosses to JavaScript whole, where the browser
//! host's `bridge.js` reads it too.

/// What stands between two parts. No part has it.
pub const SEPARATOR: char = '\0';
/// An element starts. The rest is its tag.
pub const OPEN: &str = "<";
/// The rest is an attribute's name, and the next part is its bare value.
pub const ATTRIBUTE: &str = "=";
/// The rest is the text of a text node.
pub const TEXT: &str = "\"";
/// An invisible node that holds a place.
pub const MARKER: &str = "!";
/// The node just opened or made gets the next number.
pub const ADDRESSED: &str = "*";
/// The innermost open element ends.
pub const CLOSE: &str = "/";

/// A skeleton of one addressed marker.
pub const LONE_MARKER: &str = "!\0*";
/// A skeleton of one addressed text node, which is empty.
pub const LONE_TEXT: &str = "\"\0*";

/// Writes a skeleton in document order.
#[derive(Default)]
pub struct Writer {
    encoded: String,
    addressed: u32,
}

impl Writer {
    fn part(&mut self, kind: &str, text: &str) {
        if !self.encoded.is_empty() {
            self.encoded.push(SEPARATOR);
        }
        self.encoded.push_str(kind);
        for letter in text.chars() {
            self.encoded.push(if letter == SEPARATOR {
                char::REPLACEMENT_CHARACTER
            } else {
                letter
            });
        }
    }

    /// Starts an element.
    pub fn open(&mut self, tag: &str) {
        self.part(OPEN, tag);
    }

    /// Gives the element that was just opened an attribute.
    pub fn attribute(&mut self, name: &str, value: &str) {
        self.part(ATTRIBUTE, name);
        self.part("", value);
    }

    /// Adds a text node.
    pub fn text(&mut self, text: &str) {
        self.part(TEXT, text);
    }

    /// Adds a marker.
    pub fn marker(&mut self) {
        self.part(MARKER, "");
    }

    /// Gives the node that was just opened or added the next number.
    pub fn address(&mut self) {
        self.part(ADDRESSED, "");
        self.addressed += 1;
    }

    /// Ends the innermost open element.
    pub fn close(&mut self) {
        self.part(CLOSE, "");
    }

    /// How many nodes have a number so far.
    pub fn addressed(&self) -> u32 {
        self.addressed
    }

    /// The skeleton.
    pub fn finish(self) -> String {
        self.encoded
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn written(write: impl FnOnce(&mut Writer)) -> String {
        let mut writer = Writer::default();
        write(&mut writer);
        writer.address();
        writer.finish()
    }

    #[test]
    fn the_lone_nodes_are_as_the_writer_has_them() {
        assert_eq!(written(Writer::marker), LONE_MARKER);
        assert_eq!(written(|writer| writer.text("")), LONE_TEXT);
    }

    #[test]
    fn a_text_cannot_start_a_part() {
        assert_eq!(written(|writer| writer.text("a\0<b")), "\"a\u{fffd}<b\0*");
    }
}
