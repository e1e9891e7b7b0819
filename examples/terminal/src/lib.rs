//! A custom renderer that uses only motet's public items, and an app for it.

#![forbid(unsafe_code)]

mod app;
mod host;
mod layout;
mod node;

pub use app::Practice;
pub use host::TerminalHost;
pub use layout::{Line, draw};
