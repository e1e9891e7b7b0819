//! A tab's storage, from outside the app.

use crate::memory::StorageArea;
use motet_core::extend::flush;
use std::{fmt, rc::Rc};

/// The `localStorage` or `sessionStorage` of a [`Tab`](super::Tab).
///
/// A mounted page hears of a change as if another tab had made it, and is flushed. The quota and a
/// ban bind only the app.
#[derive(Clone)]
pub struct TestStorage(pub(super) Rc<StorageArea>);

impl TestStorage {
    /// The text under `key`.
    #[must_use]
    pub fn get(&self, key: &str) -> Option<String> {
        self.0.items.borrow().get(key).cloned()
    }

    /// The keys, sorted.
    #[must_use]
    pub fn keys(&self) -> Vec<String> {
        self.0.items.borrow().keys().cloned().collect()
    }

    /// Stores `text` under `key`.
    pub fn set(&self, key: &str, text: &str) {
        self.0.put(key, Some(text), None);
        flush();
    }

    /// Removes `key`.
    pub fn remove(&self, key: &str) {
        self.0.put(key, None, None);
        flush();
    }

    /// Removes every key.
    pub fn clear(&self) {
        self.0.clear(None);
        flush();
    }

    /// Sets how many characters the keys and texts may have together.
    pub fn set_quota(&self, characters: usize) {
        self.0.quota.set(characters);
    }

    /// Denies it to the app, as a browser that blocks cookies does.
    pub fn forbid(&self) {
        self.0.is_forbidden.set(true);
    }
}

impl fmt::Debug for TestStorage {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.debug_tuple("TestStorage").field(&self.0.items.borrow()).finish()
    }
}
