//! Runs the examples of the manual as doc tests.

#[doc = include_str!("../../docs/reactivity.md")]
pub mod reactivity {}
