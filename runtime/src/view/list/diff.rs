//! Matches two lists of keys, and finds the rows that need not move.

use crate::view::Key;
use std::hash::Hasher;

/// No position.
pub const NONE: u32 = u32::MAX;

/// For each new key, the position of its old row, or `NONE`. An old row serves one new row at most.
pub fn sources(old: &[Key], new: &[Key]) -> Vec<u32> {
    let mut sources = vec![NONE; new.len()];
    let (mut start, mut old_end, mut new_end) = (0, old.len(), new.len());
    while start < old_end.min(new_end) && old[start] == new[start] {
        sources[start] = start as u32;
        start += 1;
    }
    while start < old_end.min(new_end) && old[old_end - 1] == new[new_end - 1] {
        (old_end, new_end) = (old_end - 1, new_end - 1);
        sources[new_end] = old_end as u32;
    }
    // Rows that stayed at their index need no lookup: in a swap, that is all but two.
    let stayed = |at: usize| at < old_end.min(new_end) && old[at] == new[at];
    let moved: Vec<u32> = (start..old_end).filter(|&at| !stayed(at)).map(|at| at as u32).collect();
    let mut table = Table::new(old, &moved);
    for at in start..new_end {
        sources[at] = if stayed(at) { at as u32 } else { table.take(&new[at]) };
    }
    sources
}

/// The first key that stands twice.
pub fn repeated(keys: &[Key]) -> Option<&Key> {
    let mut table = Table::new(keys, &(0..keys.len() as u32).collect::<Vec<_>>());
    keys.iter().find(|key| table.take(key) != NONE && table.take(key) != NONE)
}

/// A chained hash table of positions in `keys`. std's would add SipHash and much else to each app.
struct Table<'a> {
    keys: &'a [Key],
    /// The first position of each bucket, then the position after each position.
    next: Vec<u32>,
    bits: u32,
}

impl<'a> Table<'a> {
    fn new(keys: &'a [Key], positions: &[u32]) -> Self {
        let bits = (positions.len() + 1).ilog2() + 1;
        let chains = positions.last().map_or(0, |&last| last as usize + 1);
        let mut table = Self { keys, next: vec![NONE; (1 << bits) + chains], bits };
        for &position in positions.iter().rev() {
            let bucket = table.bucket(&keys[position as usize]);
            table.next[(1 << bits) + position as usize] = table.next[bucket];
            table.next[bucket] = position;
        }
        table
    }

    fn bucket(&self, key: &Key) -> usize {
        (key.finish() >> (64 - self.bits)) as usize
    }

    /// Removes the earliest position of `key`, and gives it.
    fn take(&mut self, key: &Key) -> u32 {
        let mut link = self.bucket(key);
        loop {
            let position = self.next[link];
            let Some(candidate) = self.keys.get(position as usize) else { return NONE };
            let after = (1 << self.bits) + position as usize;
            if candidate == key {
                self.next[link] = self.next[after];
                return position;
            }
            link = after;
        }
    }
}

/// Marks a longest run of rows whose old positions increase. Moving all others is the least work.
pub fn stable(sources: &[u32]) -> Vec<bool> {
    // `ends[n]` is the row that ends the best run of length `n + 1`.
    let (mut ends, mut previous) = (Vec::<u32>::new(), vec![NONE; sources.len()]);
    for (row, &source) in sources.iter().enumerate().filter(|&(_, &source)| source != NONE) {
        let is_before = |&end: &u32| sources[end as usize] < source;
        let length = if ends.last().is_none_or(is_before) {
            ends.len()
        } else {
            ends.partition_point(is_before)
        };
        previous[row] = length.checked_sub(1).map_or(NONE, |before| ends[before]);
        match ends.get_mut(length) {
            Some(end) => *end = row as u32,
            None => ends.push(row as u32),
        }
    }
    let mut stable = vec![false; sources.len()];
    let mut row = ends.last().copied().unwrap_or(NONE);
    while let Some(stays) = stable.get_mut(row as usize) {
        *stays = true;
        row = previous[row as usize];
    }
    stable
}
