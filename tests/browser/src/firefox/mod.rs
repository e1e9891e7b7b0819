//! Firefox, driven by WebDriver BiDi.

mod input;
mod launch;
mod remote_value;
mod tab;

use std::sync::LazyLock;

use anyhow::{Result, anyhow};

use crate::{connection::Connection, driver::Tab};

/// Opens a blank tab with storage of its own, in the one browser of this process.
pub(crate) fn open_tab() -> Result<Box<dyn Tab>> {
    static BROWSER: LazyLock<Result<Connection>> = LazyLock::new(launch::launch);
    tab::open_isolated(BROWSER.as_ref().map_err(|error| anyhow!("{error:#}"))?)
}
