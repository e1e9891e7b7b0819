//! Where the router keeps its URL.

mod memory;
mod web;

use super::{escape::tidy, scroll::Offset};
use motet_core::host::Object;
use std::{fmt, rc::Rc};

/// One entry of a history.
#[derive(Clone)]
pub(super) struct Entry {
    /// With the base.
    pub url: String,
    /// Counts up from the app's first entry.
    pub position: i32,
    /// The browser has just made it, as for a link to a fragment.
    pub is_new: bool,
    /// Where the page was scrolled when the entry was left.
    pub offset: Option<Offset>,
}

/// A list of entries, of which one is current.
pub(super) trait Stack {
    /// Starts calling `moved` whenever the user, or `go`, has made another entry current.
    fn listen(&self, moved: Box<dyn Fn()>);

    fn current(&self) -> Entry;

    fn push(&self, url: &str);

    fn replace(&self, url: &str);

    fn go(&self, steps: i32);

    /// The window that scrolls with it.
    fn window(&self) -> Option<Object>;
}

/// How a router's URL is kept: in the address bar's path, in its fragment, or in memory.
#[must_use = "give it to `create_router`"]
pub struct History {
    pub(super) stack: Rc<dyn Stack>,
    /// What comes before the base in a link.
    mark: &'static str,
    base: String,
}

impl History {
    /// In the path, as `/products/7`. The server must answer each such path with the app.
    pub fn web() -> Self {
        Self { stack: Rc::new(web::Web::new(false)), mark: "", base: String::new() }
    }

    /// In the fragment, as `#/products/7`, which needs nothing of the server.
    pub fn hash() -> Self {
        Self { stack: Rc::new(web::Web::new(true)), mark: "#", base: String::new() }
    }

    /// In memory, starting at `url`: a path, with the base if there is one, and a query. It needs
    /// no window, so it suits servers, tests and custom renderers.
    pub fn memory(url: &str) -> Self {
        Self { stack: Rc::new(memory::Memory::new(url)), mark: "", base: String::new() }
    }

    /// Puts every route under a path such as `/shop`. A URL outside it is not found.
    pub fn base(self, base: &str) -> Self {
        Self { base: tidy(base).trim_end_matches('/').into(), ..self }
    }

    pub(super) fn href(&self, url: &str) -> String {
        [self.mark, &self.base, url].concat()
    }

    pub(super) fn with_base(&self, url: &str) -> String {
        [&self.base, url].concat()
    }

    /// The URL of an entry from the base on. One outside the base climbs out of it, which no route
    /// does. No URL at all, as with no fragment, is the root.
    pub(super) fn url_of(&self, entry: &Entry) -> String {
        let url = tidy(&entry.url);
        match url.strip_prefix(&self.base) {
            Some(rest) if rest.is_empty() || rest.starts_with(['/', '?', '#']) => tidy(rest),
            _ if entry.url.is_empty() => url,
            _ => "/..".repeat(self.base.matches('/').count()) + &url,
        }
    }
}

impl fmt::Debug for History {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.debug_struct("History").field("base", &self.base).finish_non_exhaustive()
    }
}
