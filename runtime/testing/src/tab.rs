//! The surroundings of a page under test.

use super::{Page, TestStorage};
use crate::memory::TabState;
use motet_core::{Application, create_app};
use motet_core::{component, view};
use std::{cell::Cell, fmt, rc::Rc};

type Setup = Rc<Cell<Option<Box<dyn FnOnce()>>>>;

component! {
    Test {
        props { run: Setup }
        setup { run.get().take().into_iter().for_each(|setup| setup()); }
    }
}

/// A browser tab, for a test that sets the scene before it mounts, or that reloads.
///
/// A tab keeps its address, history and storage, so mounting in it again is a reload. Clones name
/// the same tab.
///
/// ```
/// # use motet::{prelude::*, testing::Tab};
/// let page = Tab::new().at("/products?page=2").mount(view! { <a href="#top">Top</a> });
/// page.find("a").click();
/// assert_eq!(page.url(), "/products?page=2#top");
/// ```
#[derive(Clone, Default)]
pub struct Tab {
    pub(super) state: Rc<TabState>,
    #[cfg(feature = "fetch")]
    pub(super) network: Rc<super::network::Network>,
}

impl Tab {
    /// A tab of 1024 by 768 pixels at `http://localhost/`, in a browser of its own.
    #[must_use]
    pub fn new() -> Self {
        Self::default()
    }

    /// Sets the address that the next page is loaded at, in the place of the current one.
    #[must_use]
    pub fn at(self, url: &str) -> Self {
        self.state.history.borrow_mut().start_at(url);
        self
    }

    /// Sets the size of the viewport, in pixels.
    #[must_use]
    pub fn sized(self, width: f64, height: f64) -> Self {
        self.state.size.set((width, height));
        self
    }

    /// Sets a media feature, such as `prefers-color-scheme` to `dark`.
    #[must_use]
    pub fn with_media(self, feature: &str, value: &str) -> Self {
        self.state.media.borrow_mut().insert(feature.into(), value.into());
        self
    }

    /// Another tab of the same browser: the two share their `localStorage`.
    #[must_use]
    pub fn sibling(&self) -> Self {
        let mut tab = Self::new();
        let local_storage = self.state.local_storage.clone();
        tab.state = Rc::new(TabState { local_storage, ..TabState::default() });
        tab
    }

    /// Its `localStorage`.
    #[must_use]
    pub fn local_storage(&self) -> TestStorage {
        TestStorage(self.state.local_storage.clone())
    }

    /// Its `sessionStorage`.
    #[must_use]
    pub fn session_storage(&self) -> TestStorage {
        TestStorage(self.state.session_storage.clone())
    }

    /// As [`mount`](super::mount), in this tab.
    #[must_use = "dropping the page unmounts the app"]
    pub fn mount(&self, root: impl Into<Application>) -> Page {
        let app: Application = root.into();
        #[cfg(feature = "fetch")]
        let app = motet_core::extend::install_first(app, self.network.clone().plugin());
        Page::new(self, |_, container| {
            let mounted = app.mount_in(&container);
            Box::new(|| mounted.unmount())
        })
    }

    /// As [`with_setup`](super::with_setup), in this tab.
    pub fn with_setup<R: 'static>(&self, setup: impl FnOnce() -> R + 'static) -> (R, Page) {
        self.with_setup_in(|app| app, setup)
    }

    /// As [`with_setup_in`](super::with_setup_in), in this tab.
    pub fn with_setup_in<R: 'static>(
        &self,
        configure: impl FnOnce(Application) -> Application,
        setup: impl FnOnce() -> R + 'static,
    ) -> (R, Page) {
        let result = Rc::new(Cell::new(None));
        let written = result.clone();
        let run: Setup = Rc::new(Cell::new(Some(Box::new(move || written.set(Some(setup()))))));
        let root = view! { <Test :run /> };
        let page = self.mount(configure(create_app(root)));
        (result.take().expect("mounting runs the setup"), page)
    }
}

impl fmt::Debug for Tab {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(formatter, "Tab({})", self.state.history.borrow().url())
    }
}
