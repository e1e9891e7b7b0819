//! What a tab has reported.

use std::sync::mpsc::Receiver;

use serde_json::Value;

use crate::{ConsoleLine, Level, connection::text};

pub(super) struct Events {
    incoming: Receiver<Value>,
    main_frame: String,
    pub(super) console: Vec<ConsoleLine>,
    pub(super) errors: Vec<String>,
    /// How many navigations have ended, within a document or to a new one.
    pub(super) navigations: usize,
    loading: bool,
}

impl Events {
    pub(super) fn new(incoming: Receiver<Value>, main_frame: &str) -> Self {
        Self {
            incoming,
            main_frame: main_frame.into(),
            console: Vec::new(),
            errors: Vec::new(),
            navigations: 0,
            loading: false,
        }
    }

    pub(super) fn catch_up(&mut self) {
        while let Ok(event) = self.incoming.try_recv() {
            self.record(text(&event["method"]), &event["params"]);
        }
    }

    fn record(&mut self, method: &str, params: &Value) {
        match method {
            "Page.frameNavigated" if params["frame"]["id"] == self.main_frame => {
                // A page from the cache fires no load event.
                self.loading = params["type"] != "BackForwardCacheRestore";
                self.navigations += usize::from(!self.loading);
            }
            "Page.loadEventFired" => {
                self.loading = false;
                self.navigations += 1;
            }
            "Page.navigatedWithinDocument"
                if params["frameId"] == self.main_frame && !self.loading =>
            {
                self.navigations += 1;
            }
            "Runtime.exceptionThrown" => self.errors.push(exception(&params["exceptionDetails"])),
            "Inspector.targetCrashed" => self.errors.push("the tab crashed".into()),
            "Runtime.consoleAPICalled" => {
                let arguments = params["args"].as_array().into_iter().flatten();
                self.log(&params["type"], arguments.map(describe).collect::<Vec<_>>().join(" "));
            }
            "Log.entryAdded" => {
                let entry = &params["entry"];
                let line = format!("{} {}", text(&entry["text"]), text(&entry["url"]));
                self.log(&entry["level"], line.trim_end().into());
            }
            _ => {}
        }
    }

    fn log(&mut self, level: &Value, line: String) {
        let level = match text(level) {
            "debug" | "verbose" => Level::Debug,
            "warning" => Level::Warning,
            "error" | "assert" => Level::Error,
            _ => Level::Info,
        };
        self.console.push(ConsoleLine { level, text: line });
    }
}

pub(super) fn exception(details: &Value) -> String {
    match details.get("exception") {
        Some(thrown) => describe(thrown),
        None => text(&details["text"]).into(),
    }
}

/// Words a remote object as the console would.
fn describe(object: &Value) -> String {
    match ["description", "value", "type"].iter().find_map(|key| object.get(key)) {
        Some(Value::String(text)) => text.clone(),
        other => other.unwrap_or(object).to_string(),
    }
}
