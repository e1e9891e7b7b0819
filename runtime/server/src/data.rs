//! Data that the server loads and the page carries.

use crate::carry::{pack, unpack};
use motet_core::{
    Error, Outcome, Ref,
    extend::{payload, pending_work, warn},
    is_server, ref_, spawn,
};
use serde::{Serialize, de::DeserializeOwned};

/// Awaits `load`, except during hydration, when it gives what the server got under the same `key`.
///
/// The result is written in the page for anyone to read, and so is an error's message.
///
/// # Errors
/// That of `load`. In a hydrated page, only its message is left.
pub async fn use_server_data<T: Serialize + DeserializeOwned>(
    key: impl AsRef<str>,
    load: impl Future<Output = Result<T, Error>>,
) -> Result<T, Error> {
    let key = ["data:", key.as_ref()].concat();
    if let Some(result) = restore::<Result<T, String>>(&key) {
        return result.map_err(Error::msg);
    }
    let result = load.await;
    payload::save(&key, || {
        to_json::<Result<T, String>>(&key, &result.as_ref().map_err(Error::to_string))
    });
    result
}

/// A ref that starts as `init` gives it, except during hydration, when it starts with the value
/// that the server's ref of the same `key` had at the end of the render.
///
/// The value is written in the page for anyone to read.
#[cfg_attr(debug_assertions, track_caller)]
pub fn use_server_state<T: Serialize + DeserializeOwned + 'static>(
    key: impl AsRef<str>,
    init: impl FnOnce() -> T,
) -> Ref<T> {
    let key = ["state:", key.as_ref()].concat();
    let state = ref_(restore(&key).unwrap_or_else(init));
    if is_server() {
        payload::save_at_end(&key.clone(), move || state.with(|value| to_json::<T>(&key, value)));
    }
    state
}

/// On a server, spawns what `hook` gives and finishes the page only after it. In a browser `hook`
/// is not called.
pub fn on_server_prefetch<F: Future<Output: Outcome> + 'static>(hook: impl FnOnce() -> F) {
    if is_server() {
        let (pending, future) = (pending_work(), hook());
        spawn(async move {
            let _pending = pending;
            future.await
        });
    }
}

fn restore<T: DeserializeOwned>(key: &str) -> Option<T> {
    let value = serde_json::from_str(&payload::restore(key)?).and_then(unpack);
    value.map_err(|error| warn(&format!("motet: the page's `{key}` is unusable: {error}"))).ok()
}

/// Empty if there is none, which leaves it out of the page.
fn to_json<T: DeserializeOwned>(key: &str, value: &impl Serialize) -> String {
    pack::<T>(value).map(|json| json.to_string()).unwrap_or_else(|error| {
        warn(&format!("motet: `{key}` is left out of the page: {error}"));
        String::new()
    })
}
