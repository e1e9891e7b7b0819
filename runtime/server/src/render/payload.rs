//! Writes the JSON that an app has saved into its page.

use super::html::{push_escaped, push_json};
use motet_core::extend::payload;

/// Appends a data block for each key of the current app. A browser never runs one, so a strict
/// Content-Security-Policy allows it.
pub(super) fn write(html: &mut String) {
    for (key, json) in payload::take() {
        html.push_str("<script type=\"application/json\" data-motet-state=\"");
        push_escaped(html, &key);
        html.push_str("\">");
        push_json(html, &json);
        html.push_str("</script>");
    }
}
