//! `localStorage` and `sessionStorage`.

use std::cell::{Cell, RefCell};
use std::collections::BTreeMap;
use std::rc::{Rc, Weak};

use super::MemoryHost;
use super::events::EventState;
use super::stored::{Answer, Stored, Thing};
use super::window::Service;
use motet_core::host::{Method, Property};

/// Chromium's, in characters.
const USUAL_QUOTA: usize = 5 << 20;

pub(crate) const FORBIDDEN: &str = "SecurityError: access to the storage is denied";

pub(crate) struct StorageArea {
    pub(crate) items: RefCell<BTreeMap<String, String>>,
    pub(crate) quota: Cell<usize>,
    pub(crate) is_forbidden: Cell<bool>,
    documents: RefCell<Vec<(Weak<MemoryHost>, Service)>>,
}

impl Default for StorageArea {
    fn default() -> Self {
        let (items, is_forbidden, documents) = Default::default();
        Self { items, quota: Cell::new(USUAL_QUOTA), is_forbidden, documents }
    }
}

fn size(key: &str, text: &str) -> usize {
    key.encode_utf16().count() + text.encode_utf16().count()
}

impl StorageArea {
    pub(super) fn join(&self, document: &Weak<MemoryHost>, service: Service) {
        self.documents.borrow_mut().push((document.clone(), service));
    }

    pub(super) fn call(
        &self,
        caller: &MemoryHost,
        method: Method<'_>,
        given: &[Stored],
    ) -> Option<Answer> {
        let text = |place: usize| given.get(place).map(Stored::to_text);
        if self.is_forbidden.get() {
            return Some(Err(FORBIDDEN.into()));
        }
        match method {
            Method::GET_ITEM => {
                return Some(Ok(self.items.borrow().get(&text(0)?).cloned().into()));
            }
            Method::SET_ITEM => {
                let (key, text) = (text(0)?, text(1)?);
                if !self.has_room(&key, &text) {
                    return Some(Err(format!("QuotaExceededError: there is no room for `{key}`")));
                }
                self.put(&key, Some(&text), Some(caller));
            }
            Method::REMOVE_ITEM => self.put(&text(0)?, None, Some(caller)),
            Method::CLEAR => self.clear(Some(caller)),
            _ => return None,
        }
        Some(Ok(Stored::NULL))
    }

    fn has_room(&self, key: &str, text: &str) -> bool {
        let items = self.items.borrow();
        let used: usize = items.iter().map(|(key, text)| size(key, text)).sum();
        let (freed, needed) = (items.get(key).map_or(0, |old| size(key, old)), size(key, text));
        needed <= freed || used - freed + needed <= self.quota.get()
    }

    pub(crate) fn put(&self, key: &str, text: Option<&str>, writer: Option<&MemoryHost>) {
        let old = match text {
            Some(text) => self.items.borrow_mut().insert(key.into(), text.into()),
            None => self.items.borrow_mut().remove(key),
        };
        if old.as_deref() != text {
            self.announce([Some(key), old.as_deref(), text], writer);
        }
    }

    pub(crate) fn clear(&self, writer: Option<&MemoryHost>) {
        if !self.items.take().is_empty() {
            self.announce([None; 3], writer);
        }
    }

    /// Every document hears of a change but the one that made it.
    fn announce(&self, details: [Option<&str>; 3], writer: Option<&MemoryHost>) {
        let documents = self.documents.borrow().clone();
        for (document, service) in documents {
            let is_other = |it: &Rc<MemoryHost>| writer.is_none_or(|own| !std::ptr::eq(own, &**it));
            let Some(document) = document.upgrade().filter(is_other) else { continue };
            let event = EventState::usual("storage");
            let names = [Property::KEY, Property("oldValue"), Property::NEW_VALUE];
            names.into_iter().zip(details).for_each(|(name, text)| event.fields.set(name, text));
            event.fields.set(Property::STORAGE_AREA, Stored::Thing(Thing::Service(service)));
            document.later(move |host| _ = host.propagate(&host.window, &event));
        }
    }
}
