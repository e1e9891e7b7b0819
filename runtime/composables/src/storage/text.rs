//! The stored text of one value: its JSON, or for a string the string itself.
//!
//! Texts that were written by these rules must read the same in every later release.

use serde::{Serialize, de::DeserializeOwned};
use serde_json::{Error, Value, from_str};

/// Text that was pasted from a file may start with a byte-order mark.
pub fn without_mark(text: &str) -> &str {
    text.trim_start_matches('\u{feff}')
}

/// The value, if `text` is the JSON of a `T` and not that of a string.
fn read_structured<T: DeserializeOwned>(text: &str) -> Option<T> {
    let json = without_mark(text);
    if json.trim_start().starts_with('"') { None } else { from_str(json).ok() }
}

/// Whether `string`, stored bare, would read as something else: `null` would for an
/// `Option<String>`, and so then would `"null"`, which is how `null` is stored instead.
fn needs_quotes<T: DeserializeOwned>(string: &str) -> bool {
    read_structured::<T>(string).is_some()
        || from_str::<String>(string).is_ok_and(|inner| needs_quotes::<T>(&inner))
}

pub(super) fn read<T: DeserializeOwned>(text: &str) -> Result<T, Error> {
    if let Some(value) = read_structured(text) {
        return Ok(value);
    }
    let bare = (!needs_quotes::<T>(text)).then(|| T::deserialize(Value::from(text)).ok()).flatten();
    bare.map_or_else(|| from_str(without_mark(text)), Ok)
}

pub(super) fn write<T: Serialize + DeserializeOwned>(value: &T) -> Result<String, Error> {
    let json = serde_json::to_string(value)?;
    let text = from_str::<String>(&json).ok().filter(|it| !needs_quotes::<T>(it)).unwrap_or(json);
    read::<T>(&text).map(|_| text)
}
