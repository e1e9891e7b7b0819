//! Chromium, driven by the DevTools protocol.

mod events;
mod launch;
mod tab;

use std::sync::LazyLock;

use anyhow::{Result, anyhow};

use crate::{connection::Connection, driver::Tab};

/// Opens a blank tab with storage of its own, in the one browser of this process.
pub(crate) fn open_tab() -> Result<Box<dyn Tab>> {
    static BROWSER: LazyLock<Result<Connection>> = LazyLock::new(|| launch::launch(false));
    tab::open_isolated(BROWSER.as_ref().map_err(|error| anyhow!("{error:#}"))?)
}

/// The same in a second browser, which has the back/forward cache on.
pub(crate) fn open_caching_tab() -> Result<Box<dyn Tab>> {
    static BROWSER: LazyLock<Result<Connection>> = LazyLock::new(|| launch::launch(true));
    tab::open_isolated(BROWSER.as_ref().map_err(|error| anyhow!("{error:#}"))?)
}
