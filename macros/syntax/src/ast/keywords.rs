//! The props of built-in components that Vue spells as a word, and Rust as a variant.

use super::{Attribute, Element};

pub struct KeywordProp {
    components: &'static [&'static str],
    prop: &'static str,
    /// The enum in the runtime.
    pub type_name: &'static str,
    /// Each word with its variant.
    words: [(&'static str, &'static str); 2],
}

static KEYWORDS: [KeywordProp; 2] = [
    KeywordProp {
        components: &["Transition"],
        prop: "mode",
        type_name: "TransitionMode",
        words: [("out-in", "OutIn"), ("in-out", "InOut")],
    },
    KeywordProp {
        components: &["Transition", "TransitionGroup"],
        prop: "type",
        type_name: "TransitionType",
        words: [("transition", "Transition"), ("animation", "Animation")],
    },
];

impl KeywordProp {
    /// The prop that `attribute` gives a fixed word to, as `mode="out-in"` does.
    pub fn of(element: &Element, attribute: &Attribute) -> Option<&'static Self> {
        attribute.value.as_ref()?.text.as_ref()?;
        KEYWORDS.iter().find(|keywords| {
            attribute.name.text == keywords.prop
                && keywords.components.contains(&element.last_name())
        })
    }

    pub fn variant(&self, given: &str) -> Option<&'static str> {
        self.words.iter().find(|(word, _)| *word == given).map(|(_, variant)| *variant)
    }
}
