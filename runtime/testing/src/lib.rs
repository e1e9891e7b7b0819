//! Tests components with `cargo test`, on a DOM in memory that behaves as a browser's does.
//!
//! It has bubbling, focus, form state and selectors, and a clock that moves only when told to. It lays
//! nothing out and applies no style sheet.

#![deny(missing_docs, missing_debug_implementations)]
#![forbid(unsafe_code)]

mod element;
mod event;
mod memory;
mod mount;
#[cfg(feature = "fetch")]
mod network;
mod page;
mod spy;
mod stage;
mod storage;
mod tab;
mod window;

pub use self::element::{TestElement, TestNode};
pub use self::event::{SystemKey, TestEvent};
pub use self::mount::{mount, with_setup, with_setup_in};
#[cfg(feature = "fetch")]
pub use self::network::TestRequest;
pub use self::page::Page;
pub use self::spy::{Spy, spy};
pub use self::storage::TestStorage;
pub use self::tab::Tab;
pub use crate::memory::Operation;
pub use motet_core::extend::{advance, flush, live_nodes, pending_timers, take_console};
