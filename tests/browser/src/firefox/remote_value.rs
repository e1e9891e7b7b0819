//! A script's values, which WebDriver BiDi sends with their types.

use serde_json::Value;

use crate::connection::text;

/// What JSON has no form for becomes `null`.
pub(super) fn to_json(remote: &Value) -> Value {
    let value = &remote["value"];
    let items = || value.as_array().into_iter().flatten();
    match text(&remote["type"]) {
        "string" | "boolean" => value.clone(),
        "number" if value.is_number() => value.clone(),
        "number" if value == "-0" => 0.into(),
        "array" => items().map(to_json).collect(),
        "object" => items().map(|entry| (text(&entry[0]), to_json(&entry[1]))).collect(),
        _ => Value::Null,
    }
}
