//! What differs on a server, and in a page from one.

use motet_core::{extend::payload, is_server, prelude::*};

/// Calls `start`, which reads what only a browser knows: never on a server, and in a page from one
/// only after hydration, so that the two first render the same.
pub(super) fn when_live(start: impl FnOnce() + 'static) {
    const KEY: &str = "after-hydration";
    if is_server() {
        payload::save(KEY, || "true".into());
    } else if payload::restore(KEY).is_some() {
        let mut start = Some(start);
        watch_post_effect(move || untracked(|| start.take().into_iter().for_each(|it| it())));
    } else {
        start();
    }
}

/// When a watcher runs whose work a server needs too: only sync ones run there.
pub(super) fn also_on_server() -> Flush {
    if is_server() { Flush::Sync } else { Flush::Pre }
}
