//! Fuzzers for the readers of selectors and of stored text.

mod selectors;
mod stored;
