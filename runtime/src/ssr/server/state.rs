//! Writes the JSON that an app has saved into its page.

use crate::{
    InjectionKey, current_app,
    host::html::{push_escaped, push_script},
    reactive::{EffectScope, is_server},
};
use std::{cell::RefCell, collections::BTreeMap, rc::Rc};

type Json = Box<dyn FnOnce() -> String>;
type Saved = Rc<RefCell<Vec<(String, EffectScope, Json)>>>;

static SAVED: InjectionKey<Saved> = InjectionKey::new("saved state");

pub(crate) fn save(key: &str, json: Json) {
    if let Some(app) = is_server().then(current_app).flatten() {
        let entry = (key.into(), EffectScope::current(), json);
        app.inject_or_provide(&SAVED, Saved::default).borrow_mut().push(entry);
    }
}

/// Appends a data block for each key of the current app. A browser never runs one, so a strict
/// Content-Security-Policy allows it.
pub(super) fn write(html: &mut String) {
    let saved = current_app().and_then(|app| app.inject(&SAVED)).unwrap_or_default().take();
    let latest: BTreeMap<_, _> = (saved.into_iter())
        .filter_map(|(key, scope, json)| scope.is_active().then_some((key, json)))
        .collect();
    for (key, json) in latest {
        let json = json();
        if !json.is_empty() {
            html.push_str("<script type=\"application/json\" data-motet-state=\"");
            push_escaped(html, &key);
            html.push_str("\">");
            push_script(html, &json);
            html.push_str("</script>");
        }
    }
}
