//! Commands, replies and events, which DevTools and WebDriver BiDi both send as JSON.

use std::collections::HashMap;
use std::sync::mpsc::{self, RecvTimeoutError, Sender};
use std::sync::{Arc, Mutex};
use std::thread;
use std::time::Duration;

use anyhow::{Context, Result, bail};
use serde_json::{Value, json};

use crate::PATIENCE;

type Writer = Box<dyn FnMut(String) -> Result<()> + Send>;

pub(crate) struct Connection {
    write: Mutex<Writer>,
    routes: Arc<Mutex<Routes>>,
}

/// Who waits for what.
#[derive(Default)]
struct Routes {
    last_id: u64,
    replies: HashMap<u64, Sender<Value>>,
    events: HashMap<String, Sender<Value>>,
}

impl Connection {
    /// `tab_of` names the tab that an event is about.
    pub(crate) fn new(
        write: impl FnMut(String) -> Result<()> + Send + 'static,
        messages: impl Iterator<Item = Vec<u8>> + Send + 'static,
        tab_of: fn(&Value) -> Option<&str>,
    ) -> Self {
        let routes = Arc::new(Mutex::new(Routes::default()));
        let shared = routes.clone();
        thread::spawn(move || {
            for message in messages.filter_map(|bytes| serde_json::from_slice(&bytes).ok()) {
                shared.lock().unwrap().deliver(message, tab_of);
            }
            shared.lock().unwrap().replies.clear();
        });
        Self { write: Mutex::new(Box::new(write)), routes }
    }

    /// Sends a command to a DevTools session, or to the browser, and waits for its result.
    pub(crate) fn call(&self, session: Option<&str>, method: &str, params: Value) -> Result<Value> {
        self.call_within(PATIENCE, session, method, params)
    }

    pub(crate) fn call_within(
        &self,
        limit: Duration,
        session: Option<&str>,
        method: &str,
        params: Value,
    ) -> Result<Value> {
        let (sender, reply) = mpsc::channel();
        let id = self.routes.lock().unwrap().expect_reply(sender);
        let mut command = json!({ "id": id, "method": method, "params": params });
        if let Some(session) = session {
            command["sessionId"] = session.into();
        }
        self.write.lock().unwrap()(command.to_string()).context("the browser has quit")?;
        match reply.recv_timeout(limit) {
            Ok(reply) if reply["error"].is_object() => bail!("{method}: {}", reply["error"]),
            Ok(reply) if reply["error"].is_string() => bail!("{method}: {}", reply["message"]),
            Ok(mut reply) => Ok(reply["result"].take()),
            Err(RecvTimeoutError::Timeout) => bail!("{method} took over {limit:?}"),
            Err(RecvTimeoutError::Disconnected) => bail!("the browser has quit"),
        }
    }

    /// Sends the tab's events to `sender`, each before any reply that followed it.
    pub(crate) fn subscribe(&self, tab: &str, sender: Sender<Value>) {
        self.routes.lock().unwrap().events.insert(tab.into(), sender);
    }
}

impl Routes {
    fn expect_reply(&mut self, sender: Sender<Value>) -> u64 {
        self.last_id += 1;
        self.replies.insert(self.last_id, sender);
        self.last_id
    }

    fn deliver(&mut self, message: Value, tab_of: fn(&Value) -> Option<&str>) {
        let receiver = match message["id"].as_u64() {
            Some(id) => self.replies.remove(&id),
            None => tab_of(&message).and_then(|tab| self.events.get(tab).cloned()),
        };
        if let Some(receiver) = receiver {
            // The caller may have given up, or the tab have closed.
            receiver.send(message).ok();
        }
    }
}

pub(crate) fn text(value: &Value) -> &str {
    value.as_str().unwrap_or_default()
}
