//! Finds a key among many, and the rows that need not move.

use crate::view::Key;
use std::hash::Hasher;

/// No position.
pub const NONE: u32 = u32::MAX;

/// The first key that stands twice.
pub fn repeated(keys: &[Key]) -> Option<&Key> {
    let mut table = KeyIndex::new(keys);
    keys.iter().find(|key| table.take(keys, key) != NONE && table.take(keys, key) != NONE)
}

/// A chained hash table of positions in a list of keys. std's would add SipHash and much else to
/// each app.
pub struct KeyIndex {
    /// The position after each position, then the first position of each bucket.
    next: Vec<u32>,
}

/// There is a bucket for each key.
fn bucket(keys: &[Key], key: &Key) -> usize {
    keys.len() + (((key.finish() >> 32) * keys.len() as u64) >> 32) as usize
}

impl KeyIndex {
    #[inline(never)]
    pub fn new(keys: &[Key]) -> Self {
        let mut next = vec![NONE; 2 * keys.len() + 1];
        for (position, key) in keys.iter().enumerate().rev() {
            next[position] = std::mem::replace(&mut next[bucket(keys, key)], position as u32);
        }
        Self { next }
    }

    /// Removes the earliest position of `key`, and gives it.
    #[inline(never)]
    pub fn take(&mut self, keys: &[Key], key: &Key) -> u32 {
        let mut link = bucket(keys, key);
        loop {
            let position = self.next[link];
            let Some(candidate) = keys.get(position as usize) else { return NONE };
            if candidate == key {
                self.next[link] = self.next[position as usize];
                return position;
            }
            link = position as usize;
        }
    }
}

/// Keeps a longest run of rows whose old positions increase, and sets those of all others to
/// `NONE`. Moving these is the least work.
#[inline(never)]
pub fn keep_stable(sources: &mut [u32]) {
    // `ends[n]` is the row that ends the best run of length `n + 1`, after that row's source.
    let (mut ends, mut previous) = (Vec::<(u32, u32)>::new(), Vec::new());
    for (&source, row) in sources.iter().zip(0..) {
        let is_before = |end: &(u32, u32)| end.0 < source;
        let length = if ends.last().is_none_or(is_before) {
            ends.len()
        } else {
            ends.partition_point(is_before)
        };
        previous.push(ends.get(length.wrapping_sub(1)).map_or(NONE, |end| end.1));
        match ends.get_mut(length) {
            Some(end) => *end = (source, row),
            None if source != NONE => ends.push((source, row)),
            None => {}
        }
    }
    let mut stable = ends.last().map_or(NONE, |end| end.1);
    while let Some(before) = previous.pop() {
        match sources.get_mut(previous.len()) {
            Some(source) if previous.len() as u32 != stable => *source = NONE,
            _ => stable = before,
        }
    }
}
