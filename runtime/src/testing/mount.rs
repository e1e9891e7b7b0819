//! Puts a component, a view, an app or a composable on a page of its own.

use super::Page;
use crate::component::{Application, create_app, setup_only_view};
use std::{cell::Cell, rc::Rc};

/// Mounts a component with no required props, a `view!`, or an app with its plugins and provided
/// values. Dropping the page unmounts it.
pub fn mount(root: impl Into<Application>) -> Page {
    let app = root.into();
    Page::new(|_, container| {
        let mounted = app.mount_in(&container);
        Box::new(|| mounted.unmount())
    })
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
    let result = Rc::new(Cell::new(None));
    let written = result.clone();
    let page = mount(configure(create_app(setup_only_view(move || written.set(Some(setup()))))));
    (result.take().expect("mounting runs the setup"), page)
}
