//! JSON that travels in the page, from a server's render to its hydration.

/// Puts `json` in the page, if a server is rendering one.
#[inline]
pub(crate) fn save(key: &str, json: impl FnOnce() -> String) {
    if crate::reactive::is_server() {
        let json = json();
        save_at_end(key, move || json);
    }
}

/// As [`save`], with what `json` gives once the page is whole, unless the current scope is gone.
#[inline]
pub(crate) fn save_at_end(_key: &str, _json: impl FnOnce() -> String + 'static) {
    #[cfg(all(feature = "ssr", not(target_arch = "wasm32")))]
    crate::ssr::server::state::save(_key, Box::new(_json));
}

/// What the server saved, until the page has been hydrated.
#[inline]
pub(crate) fn restore(_key: &str) -> Option<String> {
    #[cfg(all(feature = "hydrate", target_arch = "wasm32"))]
    return crate::ssr::hydrate::restore(_key);
    #[cfg(not(all(feature = "hydrate", target_arch = "wasm32")))]
    None
}
