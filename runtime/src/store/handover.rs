//! The state that a store has on a server travels in the page.

use super::StoreHandle;
use crate::{Error, report_error, transfer};
use serde_json::{Map, Value};

/// `path` is that of the store's type. It tells two stores of one name apart.
pub(super) fn carry(store: StoreHandle, path: &str) {
    // The server and the browser may build one module as part of two crates.
    let key = ["store:", path.split_once("::").map_or(path, |(_, rest)| rest)].concat();
    if let Some(json) = transfer::restore(&key) {
        restore(store, &json).unwrap_or_else(|why| {
            report_error(Error::msg(format!("cannot read the server's `{}`: {why}", store.name())));
        });
    }
    transfer::save_at_end(&key, move || {
        let state = store.state();
        let fields = state.iter().filter_map(|field| {
            Some((field.name().to_owned(), field.0.codec.get()?.write().ok()?))
        });
        Value::Object(fields.collect()).to_string()
    });
}

fn restore(store: StoreHandle, json: &str) -> serde_json::Result<()> {
    let saved: Map<String, Value> = serde_json::from_str(json)?;
    for field in store.state() {
        if let (Some(codec), Some(json)) = (field.0.codec.get(), saved.get(field.name())) {
            codec.read(json)?();
        }
    }
    Ok(())
}
