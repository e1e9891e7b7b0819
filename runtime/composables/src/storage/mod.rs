//! `use_local_storage` and `use_session_storage`.

mod error;
pub(crate) mod link;
pub(crate) mod text;

pub use error::StorageError;

use link::{Apply, Format, link};
use motet_core::{GetRefs, host::Property, prelude::*};
use serde::{Serialize, de::DeserializeOwned};
use std::rc::Rc;

/// A ref that is kept in `localStorage` under `key`, and why that last failed, if it did.
///
/// It is saved in each tick that changes it, and follows what other tabs and other users of the key
/// save. While nothing is stored, or nothing that can be read, it is `default`.
///
/// ```
/// # use motet::{composables::use_local_storage, testing::with_setup};
/// let ((theme, _error), page) = with_setup(|| use_local_storage("theme", String::from("light")));
/// theme.set("dark".into());
/// page.flush();
/// assert_eq!(page.tab().local_storage().get("theme").as_deref(), Some("dark"));
/// ```
pub fn use_local_storage<T: Clone + Serialize + DeserializeOwned + 'static>(
    key: &str,
    default: T,
) -> (Ref<T>, ReadRef<Option<StorageError>>) {
    let value = ref_(default);
    (value, bind_local_storage(key, value))
}

/// As [`use_local_storage`], in `sessionStorage`, which each tab has for itself.
pub fn use_session_storage<T: Clone + Serialize + DeserializeOwned + 'static>(
    key: &str,
    default: T,
) -> (Ref<T>, ReadRef<Option<StorageError>>) {
    let value = ref_(default);
    (value, bind_session_storage(key, value))
}

/// As [`use_local_storage`], for a ref or a [`reactive`] object that you have made. What it holds
/// now is the default.
pub fn bind_local_storage<R>(key: &str, state: R) -> ReadRef<Option<StorageError>>
where
    R: GetRefs<Plain: Clone + Serialize + DeserializeOwned>,
{
    link(Property::LOCAL_STORAGE, key, Rc::new(OneValue::new(state)))
}

/// As [`bind_local_storage`], in `sessionStorage`.
pub fn bind_session_storage<R>(key: &str, state: R) -> ReadRef<Option<StorageError>>
where
    R: GetRefs<Plain: Clone + Serialize + DeserializeOwned>,
{
    link(Property::SESSION_STORAGE, key, Rc::new(OneValue::new(state)))
}

struct OneValue<R: Refs> {
    state: R,
    default: R::Plain,
}

impl<R: GetRefs> OneValue<R> {
    fn new(state: R) -> Self {
        Self { state, default: untracked(|| state.get()) }
    }
}

impl<R: GetRefs<Plain: Clone + Serialize + DeserializeOwned>> Format for OneValue<R> {
    fn read(&self, key: &str, stored: Option<&str>) -> Result<Apply, StorageError> {
        let value =
            stored.map_or_else(|| Ok(self.default.clone()), text::read).map_err(|error| {
                StorageError::Unreadable { key: key.into(), reason: error.to_string() }
            })?;
        let state = self.state;
        Ok(Box::new(move || state.replace(value)))
    }

    fn write(&self, key: &str) -> Result<Option<String>, StorageError> {
        let stored = text::write(&self.state.get()).map_err(|error| StorageError::Unwritable {
            key: key.into(),
            reason: error.to_string(),
        })?;
        // `None` removes the key, unless the default that would then be read is something else.
        let is_none = |json: serde_json::Result<String>| json.is_ok_and(|json| json == "null");
        let removes = stored == "null" && is_none(serde_json::to_string(&self.default));
        Ok((!removes).then_some(stored))
    }
}
