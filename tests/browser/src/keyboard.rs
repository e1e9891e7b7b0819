//! Keys, under the names that `KeyboardEvent.key` gives them.

use anyhow::{Result, bail};

/// Each with its `keyCode`, which browsers still go by for editing and focus.
const NAMED_KEYS: [(&str, u32); 13] = [
    ("Backspace", 8),
    ("Tab", 9),
    ("Enter", 13),
    ("Escape", 27),
    ("PageUp", 33),
    ("PageDown", 34),
    ("End", 35),
    ("Home", 36),
    ("ArrowLeft", 37),
    ("ArrowUp", 38),
    ("ArrowRight", 39),
    ("ArrowDown", 40),
    ("Delete", 46),
];

#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Modifier {
    Alt,
    Control,
    Meta,
    Shift,
}

const MODIFIERS: [(&str, Modifier); 4] = [
    ("Alt+", Modifier::Alt),
    ("Control+", Modifier::Control),
    ("Meta+", Modifier::Meta),
    ("Shift+", Modifier::Shift),
];

pub(crate) struct Keystroke {
    pub(crate) key: String,
    /// The physical key on a US keyboard; empty for punctuation and other scripts.
    pub(crate) code: String,
    pub(crate) key_code: u32,
    /// What the key types, if anything.
    pub(crate) text: Option<char>,
    pub(crate) modifiers: Vec<Modifier>,
}

impl Keystroke {
    /// Reads such as `Enter`, `a` or `Control+Shift+z`.
    pub(crate) fn parse(chord: &str) -> Result<Self> {
        for (prefix, modifier) in MODIFIERS {
            if let Some(rest) = chord.strip_prefix(prefix) {
                let mut keystroke = Self::parse(rest)?;
                keystroke.modifiers.push(modifier);
                keystroke.text = keystroke.text.filter(|_| modifier == Modifier::Shift);
                return Ok(keystroke);
            }
        }
        if let Ok(character) = chord.parse() {
            return Ok(Self::typing(character));
        }
        let Some(&(name, key_code)) = NAMED_KEYS.iter().find(|(name, _)| *name == chord) else {
            bail!("there is no key `{chord}`");
        };
        Ok(Self {
            key: name.into(),
            code: name.into(),
            key_code,
            text: (name == "Enter").then_some('\r'),
            modifiers: Vec::new(),
        })
    }

    pub(crate) fn typing(character: char) -> Self {
        let capital = character.to_ascii_uppercase();
        let code = match capital {
            'A'..='Z' => format!("Key{capital}"),
            '0'..='9' => format!("Digit{capital}"),
            ' ' => "Space".into(),
            _ => String::new(),
        };
        Self {
            key: character.into(),
            key_code: if code.is_empty() { 0 } else { capital.into() },
            code,
            text: Some(character),
            modifiers: Vec::new(),
        }
    }
}
