//! Drives apps in a real, headless browser. Whatever goes wrong is a panic, which fails the test.
//!
//! ```no_run
//! let page = browser::Site::build("todomvc").open("/");
//! page.click(".new-todo");
//! page.type_text("Tune the lute");
//! page.press("Enter");
//! assert_eq!(page.texts(".todo-list label"), ["Tune the lute"]);
//! ```

#![forbid(unsafe_code)]

mod chromium;
mod connection;
mod driver;
mod firefox;
mod install;
mod keyboard;
mod page;
mod site;

pub use driver::{Browser, ConsoleLine, Level};
pub use page::Page;
pub use serde_json::{Value, json};
pub use site::{APPS, Site};

use std::time::{Duration, Instant};

/// How long anything is waited for. Generous, as a compiler may share the processor.
const PATIENCE: Duration = Duration::from_secs(30);

/// Repeats `attempt` until it succeeds, or gives its last error after `limit`.
fn retry<T>(limit: Duration, mut attempt: impl FnMut() -> anyhow::Result<T>) -> anyhow::Result<T> {
    let deadline = Instant::now() + limit;
    loop {
        match attempt() {
            Err(_) if Instant::now() < deadline => std::thread::sleep(Duration::from_millis(20)),
            outcome => return outcome,
        }
    }
}

#[track_caller]
fn or_fail<T>(outcome: anyhow::Result<T>) -> T {
    match outcome {
        Ok(value) => value,
        Err(error) => panic!("{error:#}"),
    }
}

#[cfg(doctest)]
#[doc = include_str!("../../../docs/dev-server.md")]
mod manual {}
