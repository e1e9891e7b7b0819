//! What a browser's wire protocol has to provide. Everything else is built on this alone.

use anyhow::Result;
use serde_json::Value;

use crate::{chromium, firefox, keyboard::Keystroke};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Browser {
    Chromium,
    Firefox,
}

impl Browser {
    /// The one that `MOTET_BROWSER` names, or else Chromium.
    pub fn current() -> Self {
        match std::env::var("MOTET_BROWSER").unwrap_or_default().as_str() {
            "" | "chromium" => Self::Chromium,
            "firefox" => Self::Firefox,
            other => panic!("MOTET_BROWSER is `{other}`, but must be `chromium` or `firefox`"),
        }
    }

    pub(crate) fn open_tab(self) -> Result<Box<dyn Tab>> {
        match self {
            Self::Chromium => chromium::open_tab(),
            Self::Firefox => firefox::open_tab(),
        }
    }
}

/// A tab, which closes when dropped.
pub(crate) trait Tab {
    /// Opens a blank tab that shares this one's storage.
    fn open_sibling(&self) -> Result<Box<dyn Tab>>;
    /// Has `script` run in every later document, before the document's own scripts.
    fn preload(&self, script: &str) -> Result<()>;
    /// Returns once the document has loaded.
    fn navigate(&self, navigation: Navigation<'_>) -> Result<()>;
    /// Gives the script's last value, awaited.
    fn evaluate(&self, script: &str) -> Result<Value>;
    /// Moves the mouse to a point of the viewport, and clicks there `clicks` times.
    fn mouse(&self, x: f64, y: f64, clicks: u8) -> Result<()>;
    fn press(&self, keystroke: &Keystroke) -> Result<()>;
    fn set_viewport(&self, width: u32, height: u32) -> Result<()>;
    /// Gives the viewport as a PNG.
    fn screenshot(&self) -> Result<Vec<u8>>;
    fn console(&self) -> Vec<ConsoleLine>;
    /// Gives the uncaught errors and unhandled rejections since the last call.
    fn take_errors(&self) -> Vec<String>;
}

pub(crate) enum Navigation<'a> {
    To(&'a str),
    Reload,
    /// By this many entries of the history.
    Traverse(i64),
}

/// A message from the page's `console`, or from the browser about the page.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct ConsoleLine {
    pub level: Level,
    pub text: String,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Level {
    Debug,
    /// Both `console.log` and `console.info`.
    Info,
    Warning,
    Error,
}
