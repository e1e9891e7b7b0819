//! What the fuzzers share. Their tests' names start with `fuzz_`.
//!
//! By default each plays the same few rounds. `MOTET_FUZZ_SECONDS` has it go on for that long from
//! a new seed, and `MOTET_FUZZ_SEED` sets the seed of its first round.

#![forbid(unsafe_code)]

use std::{
    env,
    fmt::Debug,
    panic::{AssertUnwindSafe, catch_unwind},
    thread,
    time::{Duration, Instant, UNIX_EPOCH},
};

/// Calls `property`, which panics to fail, with inputs from `generate`: by default `rounds` of them.
///
/// # Panics
/// With the input and the seed of the first round that fails.
pub fn check<T: Debug>(
    rounds: u64,
    mut generate: impl FnMut(&mut Random) -> T,
    mut property: impl FnMut(&T),
) {
    let duration = setting("MOTET_FUZZ_SECONDS").map(Duration::from_secs);
    let fresh = || duration.and(UNIX_EPOCH.elapsed().ok()).map(|now| now.as_micros() as u64);
    let first = setting("MOTET_FUZZ_SEED").or_else(fresh).unwrap_or(0);
    let (start, mut round) = (Instant::now(), 0);
    while duration.map_or(round < rounds, |duration| start.elapsed() < duration) {
        let seed = first.wrapping_add(round);
        let input = generate(&mut Random(seed));
        let outcome = catch_unwind(AssertUnwindSafe(|| property(&input)));
        assert!(outcome.is_ok(), "MOTET_FUZZ_SEED={seed} fails on {input:?}");
        round += 1;
    }
    println!("{}: {round} rounds from seed {first}", thread::current().name().unwrap_or("fuzz"));
}

fn setting(name: &str) -> Option<u64> {
    let text = env::var(name).ok()?;
    Some(text.parse().unwrap_or_else(|_| panic!("{name} is `{text}`, and not a whole number")))
}

/// SplitMix64.
#[derive(Debug)]
pub struct Random(u64);

impl Random {
    pub fn bits(&mut self) -> u64 {
        self.0 = self.0.wrapping_add(0x9e37_79b9_7f4a_7c15);
        let mixed = (self.0 ^ (self.0 >> 30)).wrapping_mul(0xbf58_476d_1ce4_e5b9);
        let mixed = (mixed ^ (mixed >> 27)).wrapping_mul(0x94d0_49bb_1331_11eb);
        mixed ^ (mixed >> 31)
    }

    pub fn below(&mut self, limit: usize) -> usize {
        (self.bits() % limit as u64) as usize
    }

    pub fn pick<T: Copy>(&mut self, items: &[T]) -> T {
        items[self.below(items.len())]
    }

    /// Up to `most` of what `make` gives.
    pub fn several<T>(&mut self, most: usize, mut make: impl FnMut(&mut Self) -> T) -> Vec<T> {
        (0..self.below(most + 1)).map(|_| make(self)).collect()
    }

    /// Up to `most` of `pieces` in a row, with any character now and then in the place of one.
    pub fn text(&mut self, pieces: &[&str], most: usize) -> String {
        let piece = |random: &mut Self| match random.below(10) {
            0 => {
                let limit = random.pick(&[0x80, 0x80, 0x3000, 0x11_0000]);
                char::from_u32(random.below(limit) as u32).unwrap_or_default().to_string()
            }
            _ => random.pick(pieces).to_owned(),
        };
        self.several(most, piece).concat()
    }

    /// `text` after up to three edits, each of which drops, repeats or replaces a few characters.
    pub fn mutate(&mut self, text: &str, pieces: &[&str]) -> String {
        let mut text = text.to_owned();
        for _ in 0..=self.below(3) {
            let start = text.floor_char_boundary(self.below(text.len() + 1));
            let end = text.ceil_char_boundary(start + self.pick(&[0, 0, 1, 1, 2, 4, 9]));
            let replacement = match self.below(4) {
                0 => text[start..end].repeat(2),
                _ => self.text(pieces, 2),
            };
            text.replace_range(start..end, &replacement);
        }
        text
    }
}
