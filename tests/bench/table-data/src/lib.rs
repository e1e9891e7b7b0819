//! The seeded row stream.

#![forbid(unsafe_code)]

use std::cell::Cell;

const MOODS: [&str; 16] = [
    "solemn", "bright", "hushed", "restless", "tender", "stately", "brisk", "mournful", "serene",
    "bold", "wistful", "lively", "grave", "radiant", "gentle", "stormy",
];
const VOICES: [&str; 8] =
    ["soprano", "alto", "tenor", "bass", "treble", "baritone", "mezzo", "choral"];
const FORMS: [&str; 12] = [
    "canon", "fugue", "hymn", "anthem", "carol", "chant", "madrigal", "round", "psalm", "aria",
    "ballad", "lament",
];

thread_local! {
    static STATE: Cell<u32> = const { Cell::new(1) };
    static LAST_ID: Cell<u32> = const { Cell::new(0) };
}

fn pick(words: &[&'static str]) -> &'static str {
    let state = STATE.get().wrapping_mul(1_664_525).wrapping_add(1_013_904_223);
    STATE.set(state);
    words[(state >> 16) as usize % words.len()]
}

/// The next `count` rows of the stream, each built by `make(id, label)`.
pub fn next_rows<T>(count: usize, mut make: impl FnMut(u32, String) -> T) -> Vec<T> {
    (0..count)
        .map(|_| {
            LAST_ID.set(LAST_ID.get() + 1);
            make(LAST_ID.get(), [pick(&MOODS), pick(&VOICES), pick(&FORMS)].join(" "))
        })
        .collect()
}
