//! JSON that travels in the page, from a server's render to its hydration. Anyone can read it.

use crate::{
    InjectionKey, current_app,
    reactive::{EffectScope, is_server},
};
use std::{cell::RefCell, rc::Rc};

type Saved = Rc<RefCell<Vec<(String, EffectScope, Box<dyn FnOnce() -> String>)>>>;

static SAVED: InjectionKey<Saved> = InjectionKey::new("payload");

/// Puts `json` in the page, if a server is rendering one. Empty text is left out. It stays if the
/// current scope goes, as the browser needs it to come to the same end.
#[inline]
pub fn save(key: &str, json: impl FnOnce() -> String) {
    if let Some(app) = is_server().then(current_app).flatten() {
        let json = json();
        app.run(|| save_at_end(key, move || json));
    }
}

/// As [`save`], with what `json` gives once the page is whole, unless the current scope is gone.
#[inline]
pub fn save_at_end(key: &str, json: impl FnOnce() -> String + 'static) {
    if let Some(app) = is_server().then(current_app).flatten() {
        let entry = (key.into(), EffectScope::current(), Box::new(json) as _);
        app.inject_or_provide(&SAVED, Saved::default).borrow_mut().push(entry);
    }
}

/// What the server saved under `key`, until the page has been hydrated.
#[inline]
pub fn restore(key: &str) -> Option<String> {
    #[cfg(all(feature = "hydrate", target_arch = "wasm32"))]
    return super::browser::restore(key);
    #[cfg(not(all(feature = "hydrate", target_arch = "wasm32")))]
    (key, None).1
}

/// Takes the latest JSON of each key that the current app has saved, for a server to write.
#[cfg(all(feature = "ssr", not(target_arch = "wasm32")))]
pub fn take() -> impl Iterator<Item = (String, String)> {
    let saved = current_app().and_then(|app| app.inject(&SAVED)).unwrap_or_default().take();
    let latest: std::collections::BTreeMap<_, _> = (saved.into_iter())
        .filter_map(|(key, scope, json)| scope.is_active().then_some((key, json)))
        .collect();
    latest.into_iter().map(|(key, json)| (key, json())).filter(|(_, json)| !json.is_empty())
}
