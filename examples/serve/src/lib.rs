//! Builds an app for the browser and serves it. `docs/dev-server.md` is the manual.

#![forbid(unsafe_code)]

mod app;
mod app_server;
mod bindgen;
mod bundle;
mod compile;
mod dev_server;
pub mod http;
mod live;
mod options;
mod page;
mod shrink;
mod toolchain;
mod watch;

pub use app::App;
pub use app_server::AppServer;
pub use bundle::Bundle;
pub use compile::Profile;
pub use dev_server::DevServer;
pub use options::{Options, USAGE};
pub use toolchain::Toolchain;

/// Reports progress in cargo's layout, as the two share a terminal.
fn status(verb: &str, message: impl std::fmt::Display) {
    eprintln!("{verb:>12} {message}");
}
