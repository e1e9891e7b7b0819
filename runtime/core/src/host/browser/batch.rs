//! Writes operations as the words and the one string that `bridge.js` replays.

use crate::host::{NodeId, Value};

/// An operation's first word is its subject's id, shifted left by this, and its code.
const CODE_BITS: u32 = 5;
const NAME_SLOTS: usize = 64;

/// `bridge.js` has the same numbers, and reads each operation's operands in the order written.
#[derive(Clone, Copy)]
pub(super) enum Code {
    Instantiate = 0,
    InsertBefore = 1,
    Append = 2,
    SetText = 3,
    SetAttribute = 4,
    Listen = 5,
    Release = 6,
    Remove = 7,
    RemoveRun = 8,
    SetStyle = 9,
    Set = 10,
    Alias = 11,
    TakeHeld = 12,
    Argument = 13,
    Subscribe = 14,
    Unsubscribe = 15,
    Define = 16,
    AddSheet = 17,
}

pub(super) struct Batch {
    pub(super) words: Vec<u32>,
    /// Every string operand, joined. Each has a word with its length in UTF-16 units.
    pub(super) text: String,
    /// The names that the bridge remembers, each in the slot that its hash picks.
    names: [String; NAME_SLOTS],
    /// The length of `words` just after the latest release, or 0.
    release_end: usize,
}

impl Batch {
    pub(super) const fn new() -> Self {
        Self {
            words: Vec::new(),
            text: String::new(),
            names: [const { String::new() }; NAME_SLOTS],
            release_end: 0,
        }
    }

    /// Hands over what was written, and starts afresh.
    pub(super) fn take(&mut self) -> (Vec<u32>, String) {
        self.release_end = 0;
        (std::mem::take(&mut self.words), std::mem::take(&mut self.text))
    }

    pub(super) fn start(&mut self, code: Code, subject: NodeId) -> &mut Self {
        self.word(subject.0 << CODE_BITS | code as u32)
    }

    // One copy of the growth check is smaller than one per operand, and no slower to speak of.
    #[inline(never)]
    pub(super) fn word(&mut self, word: u32) -> &mut Self {
        self.words.push(word);
        self
    }

    /// Writes one more than the length, so that 0 can stand for `None`.
    #[inline(never)]
    pub(super) fn text(&mut self, text: Option<&str>) -> &mut Self {
        let Some(text) = text else { return self.word(0) };
        self.text.push_str(text);
        if text.is_ascii() {
            return self.word(text.len() as u32 + 1);
        }
        // A continuation byte adds no unit, and the first byte of four adds a surrogate pair.
        let units =
            text.bytes().map(|byte| u32::from(byte & 0xc0 != 0x80) + u32::from(byte >= 0xf0));
        self.word(units.sum::<u32>() + 1)
    }

    /// Writes the slot; for a name that is not in it yet, the slot plus `NAME_SLOTS` and the text;
    /// for `None`, twice `NAME_SLOTS`. The bits above the lowest byte carry `extra`.
    #[inline(never)]
    pub(super) fn name(&mut self, name: Option<&str>, extra: u32) -> &mut Self {
        let word = |slot: usize| extra << 8 | slot as u32;
        let Some(name) = name else { return self.word(word(2 * NAME_SLOTS)) };
        let hash = name.bytes().fold(0, |hash, byte| (hash * 31 + usize::from(byte)) & 0xffff);
        let slot = hash % NAME_SLOTS;
        if self.names[slot] == name {
            return self.word(word(slot));
        }
        name.clone_into(&mut self.names[slot]);
        self.word(word(slot + NAME_SLOTS)).text(Some(name))
    }

    pub(super) fn value(&mut self, value: &Value) -> &mut Self {
        match value {
            Value::Null => self.word(0),
            Value::Bool(truth) => self.word(1).word(u32::from(*truth)),
            Value::Number(number) => {
                let bits = number.to_bits();
                self.word(2).word(bits as u32).word((bits >> 32) as u32)
            }
            Value::Text(text) | Value::Thrown(text) => self.word(3).text(Some(text)),
            Value::Node(id) => self.word(4).word(id.0),
        }
    }

    /// Extends the operation before it, if that released the ids next to these.
    pub(super) fn release(&mut self, first: NodeId, count: u32) {
        if self.release_end == self.words.len()
            && let [.., head, length] = self.words.as_mut_slice()
        {
            let start = *head >> CODE_BITS;
            if start + *length == first.0 || first.0 + count == start {
                *head = start.min(first.0) << CODE_BITS | Code::Release as u32;
                *length += count;
                return;
            }
        }
        self.start(Code::Release, first).word(count);
        self.release_end = self.words.len();
    }
}
