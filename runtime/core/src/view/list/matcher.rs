//! Matches the rows that a loop gives, one by one, with those that are shown.

use super::diff::{KeyIndex, NONE};
use crate::{reactive::LoopVariable, view::Key};

/// What one run of a loop gave.
#[derive(Default)]
pub struct Collected {
    pub keys: Vec<Key>,
    /// Each row's variables in turn.
    pub variables: Vec<LoopVariable>,
}

pub struct Matcher<'a> {
    old: &'a Collected,
    /// How many variables a row has.
    width: usize,
    pub new: Collected,
    /// For each new row, the position of its old row, or `NONE`.
    pub sources: Vec<u32>,
    /// For each old row, whether it serves a new one. It serves one at most.
    pub stays: Vec<bool>,
    /// How many old rows serve none.
    pub leaving: usize,
    /// Whether the rows that stay have kept their order.
    pub is_ordered: bool,
    /// The new and the old position of each variable whose row stays and whose value does not.
    pub changed: Vec<[usize; 2]>,
    /// The old row after the latest match. Most updates need look no further than its neighbour.
    next_row: usize,
    /// The old variable that the next value follows.
    next_variable: usize,
    table: Option<KeyIndex>,
}

impl<'a> Matcher<'a> {
    pub fn new(old: &'a Collected, width: usize) -> Self {
        let count = old.keys.len();
        let variables = Vec::with_capacity(old.variables.len());
        Self {
            old,
            width,
            new: Collected { keys: Vec::with_capacity(count), variables },
            sources: Vec::with_capacity(count),
            stays: vec![false; count],
            leaving: count,
            is_ordered: true,
            changed: Vec::new(),
            next_row: 0,
            next_variable: 0,
            table: None,
        }
    }

    #[inline(never)]
    pub fn start_row(&mut self, key: Key) {
        let source = self.find(&key) as usize;
        self.next_variable = self.old.variables.len();
        if let Some(stays) = self.stays.get_mut(source) {
            *stays = true;
            self.leaving -= 1;
            self.is_ordered &= source >= self.next_row;
            (self.next_row, self.next_variable) = (source + 1, source * self.width);
        }
        self.sources.push(source as u32);
        self.new.keys.push(key);
    }

    fn find(&mut self, key: &Key) -> u32 {
        let keys = &self.old.keys;
        let is_free = |row: usize| self.stays.get(row) == Some(&false);
        if self.leaving == 0 {
            return NONE;
        }
        for row in self.next_row..self.next_row + 2 {
            if is_free(row) && keys.get(row) == Some(key) {
                return row as u32;
            }
        }
        let table = self.table.get_or_insert_with(|| KeyIndex::new(keys));
        loop {
            let row = table.take(keys, key);
            if row == NONE || is_free(row as usize) {
                return row;
            }
        }
    }

    /// What the row's next variable has been so far.
    #[inline]
    pub fn earlier(&self) -> Option<&LoopVariable> {
        self.old.variables.get(self.next_variable)
    }

    /// Gives the row's next variable a new value, or for `None` the one that it had.
    #[inline(never)]
    pub fn give(&mut self, value: Option<LoopVariable>) {
        let earlier = self.old.variables.get(self.next_variable);
        if value.is_some() && earlier.is_some() {
            self.changed.push([self.new.variables.len(), self.next_variable]);
        }
        if let Some(variable) = value.or_else(|| earlier.cloned()) {
            self.new.variables.push(variable);
        }
        self.next_variable += 1;
    }
}
