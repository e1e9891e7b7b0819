//! The site under development, and the news of it that open pages receive.

use std::hash::{DefaultHasher, Hash, Hasher};
use std::iter;
use std::sync::{Arc, Condvar, Mutex, MutexGuard, PoisonError};
use std::time::Duration;

use serde_json::json;

use crate::Bundle;
use crate::http::Response;

const CLIENT_PATH: &str = "/_motet/reload.js";
const EVENTS_PATH: &str = "/_motet/events";

/// Only a write tells that a page has closed, so the news is repeated this often.
const HEARTBEAT: Duration = Duration::from_secs(15);

#[derive(Default)]
pub(crate) struct LiveSite {
    state: Mutex<State>,
    changed: Condvar,
}

#[derive(Default)]
struct State {
    bundle: Bundle,
    /// A hash of the bundle, so that a page reloads only when there is something new to load.
    build: String,
    error: Option<String>,
}

impl State {
    fn news(&self) -> String {
        json!({ "build": self.build, "error": self.error }).to_string()
    }
}

impl LiveSite {
    pub(crate) fn publish(&self, mut bundle: Bundle) {
        let mut hasher = DefaultHasher::new();
        bundle.hash(&mut hasher);
        let build = format!("{:x}", hasher.finish());
        bundle.add_script(&format!("{}?build={build}", &CLIENT_PATH[1..]));
        *self.state() = State { bundle, build, error: None };
        self.changed.notify_all();
    }

    /// Shows `error` over the last good build.
    pub(crate) fn report(&self, error: String) {
        self.state().error = Some(error);
        self.changed.notify_all();
    }

    pub(crate) fn respond(self: &Arc<Self>, path: &str) -> Response {
        match path {
            CLIENT_PATH => Response::file(path, include_str!("reload.js").as_bytes().into()),
            EVENTS_PATH => Response::events(self.clone().news()),
            _ => self.state().bundle.respond(path),
        }
    }

    fn news(self: Arc<Self>) -> impl Iterator<Item = String> {
        let mut sent = String::new();
        iter::repeat_with(move || {
            let (state, _) = (self.changed)
                .wait_timeout_while(self.state(), HEARTBEAT, |state| state.news() == sent)
                .unwrap_or_else(PoisonError::into_inner);
            sent = state.news();
            sent.clone()
        })
    }

    fn state(&self) -> MutexGuard<'_, State> {
        self.state.lock().unwrap_or_else(PoisonError::into_inner)
    }
}
