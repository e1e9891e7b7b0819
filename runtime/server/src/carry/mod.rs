//! The form in which a value travels in a page. It is the value's JSON, with an object of one of
//! the keys below in the place of each part that JSON would lose.

mod read;
mod write;

use serde::{Serialize, de::DeserializeOwned};
use serde_json::{Error, Value};

/// NaN or an infinity, as text.
const FLOAT: &str = "$float";
/// An integer of more than 64 bits, as text.
const INTEGER: &str = "$integer";
/// The content of a `Some` that would be taken for `None`.
const SOME: &str = "$some";
/// The keys and values in turn of a map whose keys, or their order, an object would not keep.
const MAP: &str = "$map";

/// The form of `value`, from which [`unpack`] makes a `T`.
///
/// # Errors
/// If it has none, or the browser would fail to read it.
pub fn pack<T: DeserializeOwned>(value: &impl Serialize) -> Result<Value, Error> {
    // This keeps the writer out of a browser's build.
    if !motet_core::is_server() {
        return Ok(Value::Null);
    }
    let packed = value.serialize(write::Writer)?;
    // A store's fields are nested one deeper in the page.
    let [parsed]: [Value; 1] = serde_json::from_str(&format!("[{packed}]"))?;
    unpack::<T>(parsed).map(|_| packed)
}

/// The value whose form [`pack`] gave.
///
/// # Errors
/// If it is not that of a `T`.
pub fn unpack<T: DeserializeOwned>(packed: Value) -> Result<T, Error> {
    T::deserialize(read::Reader(packed))
}
