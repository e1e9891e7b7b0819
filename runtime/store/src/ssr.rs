//! The state that a store has on a server travels in the page.

use super::StoreHandle;
use motet_core::{
    Error,
    extend::{payload, warn},
    report_error,
};
use serde_json::{Map, Value};

/// `path` is that of the store's type. It tells two stores of one name apart.
pub(super) fn carry(store: StoreHandle, path: &str) {
    // The server and the browser may build one module as part of two crates.
    let key = ["store:", path.split_once("::").map_or(path, |(_, rest)| rest)].concat();
    if let Some(json) = payload::restore(&key) {
        restore(store, &json);
    }
    payload::save_at_end(&key, move || {
        let state = store.state();
        let fields = state.iter().filter_map(|field| {
            let name = field.name();
            let json = field.0.codec.get()?.pack().inspect_err(|why| {
                warn(&format!(
                    "motet: `{name}` of `{}` is left out of the page: {why}",
                    store.name()
                ));
            });
            Some((name.to_owned(), json.ok()?))
        });
        Value::Object(fields.collect()).to_string()
    });
}

/// A field that cannot be read keeps its initial value, and the others still arrive.
fn restore(store: StoreHandle, json: &str) {
    let report = |what: &str, why: serde_json::Error| {
        let name = store.name();
        report_error(Error::msg(format!("cannot read {what} of the server's `{name}`: {why}")));
    };
    let mut saved: Map<String, Value> = match serde_json::from_str(json) {
        Ok(saved) => saved,
        Err(why) => return report("the state", why),
    };
    for field in store.state() {
        if let (Some(codec), Some(packed)) = (field.0.codec.get(), saved.remove(field.name()))
            && let Err(why) = codec.unpack(packed)
        {
            report(&format!("`{}`", field.name()), why);
        }
    }
}
