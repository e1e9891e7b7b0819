//! What outlives a document: its tab's history, size and storage.

use std::cell::{Cell, RefCell};
use std::rc::{Rc, Weak};

use super::MemoryHost;
use super::navigation::History;

pub(crate) struct TabState {
    pub(crate) history: RefCell<History>,
    /// The width and height of the viewport.
    pub(crate) size: Cell<(f64, f64)>,
    document: RefCell<Weak<MemoryHost>>,
}

impl Default for TabState {
    fn default() -> Self {
        Self {
            history: RefCell::default(),
            size: Cell::new((1024.0, 768.0)),
            document: RefCell::default(),
        }
    }
}

impl TabState {
    pub(super) fn showing(self: Rc<Self>, document: &Weak<MemoryHost>) -> Rc<Self> {
        self.document.replace(document.clone());
        self
    }
}
