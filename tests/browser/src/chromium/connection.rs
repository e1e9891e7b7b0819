//! DevTools messages over a pipe: JSON, each ended by a zero byte.

use std::collections::HashMap;
use std::io::{BufRead, BufReader, Write};
use std::process::{ChildStdin, ChildStdout};
use std::sync::mpsc::{self, RecvTimeoutError, Sender};
use std::sync::{Arc, Mutex};
use std::thread;

use anyhow::{Context, Result, bail};
use serde_json::{Value, json};

use crate::PATIENCE;

pub(super) struct Connection {
    commands: Mutex<ChildStdin>,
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
    pub(super) fn new(commands: ChildStdin, messages: ChildStdout) -> Self {
        let routes = Arc::new(Mutex::new(Routes::default()));
        let shared = routes.clone();
        thread::spawn(move || {
            for bytes in BufReader::new(messages).split(0).map_while(Result::ok) {
                if let Ok(message) = serde_json::from_slice(&bytes) {
                    shared.lock().unwrap().deliver(message);
                }
            }
            shared.lock().unwrap().replies.clear();
        });
        Self { commands: Mutex::new(commands), routes }
    }

    /// Sends a command to a tab's session, or to the browser, and waits for its result.
    pub(super) fn call(&self, session: Option<&str>, method: &str, params: Value) -> Result<Value> {
        let (sender, reply) = mpsc::channel();
        let id = self.routes.lock().unwrap().expect_reply(sender);
        let mut command = json!({ "id": id, "method": method, "params": params });
        if let Some(session) = session {
            command["sessionId"] = session.into();
        }
        (self.commands.lock().unwrap())
            .write_all(format!("{command}\0").as_bytes())
            .context("Chromium has quit")?;
        match reply.recv_timeout(PATIENCE) {
            Ok(reply) if reply["error"].is_object() => bail!("{method}: {}", reply["error"]),
            Ok(mut reply) => Ok(reply["result"].take()),
            Err(RecvTimeoutError::Timeout) => bail!("{method} took over {PATIENCE:?}"),
            Err(RecvTimeoutError::Disconnected) => bail!("Chromium has quit"),
        }
    }

    /// Sends the session's events to `sender`, each before any reply that followed it.
    pub(super) fn subscribe(&self, session: &str, sender: Sender<Value>) {
        self.routes.lock().unwrap().events.insert(session.into(), sender);
    }
}

impl Routes {
    fn expect_reply(&mut self, sender: Sender<Value>) -> u64 {
        self.last_id += 1;
        self.replies.insert(self.last_id, sender);
        self.last_id
    }

    fn deliver(&mut self, message: Value) {
        let receiver = match message["id"].as_u64() {
            Some(id) => self.replies.remove(&id),
            None => (message["sessionId"].as_str()).and_then(|it| self.events.get(it).cloned()),
        };
        if let Some(receiver) = receiver {
            // The caller may have given up, or the tab have closed.
            receiver.send(message).ok();
        }
    }
}
