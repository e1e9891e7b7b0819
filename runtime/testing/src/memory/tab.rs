//! What outlives a document: its tab's history, size, preferences and storage.

use std::cell::{Cell, RefCell};
use std::collections::BTreeMap;
use std::rc::{Rc, Weak};

use super::MemoryHost;
use super::navigation::History;
use super::storage::StorageArea;
use super::window::Service;

pub(crate) struct TabState {
    pub(crate) history: RefCell<History>,
    /// The width and height of the viewport.
    pub(crate) size: Cell<(f64, f64)>,
    /// The media features that a test has set.
    pub(crate) media: RefCell<BTreeMap<String, String>>,
    pub(crate) local_storage: Rc<StorageArea>,
    pub(crate) session_storage: Rc<StorageArea>,
}

impl Default for TabState {
    fn default() -> Self {
        let (history, media, local_storage, session_storage) = Default::default();
        Self { history, size: Cell::new((1024.0, 768.0)), media, local_storage, session_storage }
    }
}

impl TabState {
    pub(super) fn showing(self: Rc<Self>, document: &Weak<MemoryHost>) -> Rc<Self> {
        self.local_storage.join(document, Service::LocalStorage);
        self.session_storage.join(document, Service::SessionStorage);
        self
    }
}
