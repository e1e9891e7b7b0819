//! `use_counter` and `use_toggle`.

use super::handle::peek;
use motet_core::prelude::*;
use std::ops::RangeInclusive;

/// The result of [`use_counter`].
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct UseCounter {
    /// The count. What is written to it is brought within the limits.
    pub count: Ref<i32>,
    initial: i32,
}

/// A count that starts at `initial`.
#[must_use]
pub fn use_counter(initial: i32) -> UseCounter {
    UseCounter { count: ref_(initial), initial }
}

/// As [`use_counter`], with a count that stays within `limits`.
///
/// # Panics
/// If `limits` is empty.
#[track_caller]
#[must_use]
pub fn use_counter_within(initial: i32, limits: RangeInclusive<i32>) -> UseCounter {
    assert!(!limits.is_empty(), "`use_counter_within` was given an empty range");
    let (least, most) = limits.into_inner();
    let count = ref_(initial.clamp(least, most));
    let set = move |new: i32| count.set(new.clamp(least, most));
    UseCounter { count: writable_computed(move || count.get(), set), initial }
}

impl UseCounter {
    /// Adds one.
    pub fn inc(self) {
        self.inc_by(1);
    }

    /// Takes one away.
    pub fn dec(self) {
        self.dec_by(1);
    }

    /// Adds `delta`.
    pub fn inc_by(self, delta: i32) {
        self.count.set(peek(self.count).unwrap_or_default().saturating_add(delta));
    }

    /// Takes `delta` away.
    pub fn dec_by(self, delta: i32) {
        self.count.set(peek(self.count).unwrap_or_default().saturating_sub(delta));
    }

    /// Goes back to the initial count.
    pub fn reset(self) {
        self.count.set(self.initial);
    }
}

/// A boolean, and a function that flips it.
pub fn use_toggle(initial: bool) -> (Ref<bool>, impl Fn() + Copy) {
    let is_on = ref_(initial);
    (is_on, move || is_on.update(|is_on| *is_on = !*is_on))
}
