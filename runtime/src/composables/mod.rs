//! Ready-made composables, under VueUse's names. Each ends with the scope that called it.
//!
//! They are not in the prelude, so that their names are free for your own.

mod event_listener;
pub mod events;
mod target;

pub use event_listener::use_event_listener;
pub use target::{Body, Document, StopHandle, Target, Window, watch_target};
