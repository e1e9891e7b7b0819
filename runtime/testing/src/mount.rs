//! Puts a component, a view, an app or a composable on a page of its own.

use super::{Page, Tab};
use motet_core::Application;

/// Mounts a component with no required props, a `view!`, or an app with its plugins and provided
/// values. Dropping the page unmounts it.
#[must_use = "dropping the page unmounts the app"]
pub fn mount(root: impl Into<Application>) -> Page {
    Tab::new().mount(root)
}

/// Runs `setup` as that of a mounted component with no template, to test a composable alone.
///
/// ```
/// # use motet::{prelude::*, testing::with_setup};
/// let (mounted, _page) = with_setup(|| {
///     let mounted = ref_(false);
///     on_mounted(move || mounted.set(true));
///     mounted
/// });
/// assert!(mounted.get());
/// ```
pub fn with_setup<R: 'static>(setup: impl FnOnce() -> R + 'static) -> (R, Page) {
    with_setup_in(|app| app, setup)
}

/// As [`with_setup`], in an app to which `configure` adds plugins and provided values.
pub fn with_setup_in<R: 'static>(
    configure: impl FnOnce(Application) -> Application,
    setup: impl FnOnce() -> R + 'static,
) -> (R, Page) {
    Tab::new().with_setup_in(configure, setup)
}
