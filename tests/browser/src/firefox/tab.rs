//! A tab's operations as WebDriver BiDi commands.

use std::cell::RefCell;
use std::rc::Rc;
use std::sync::mpsc::{self, Receiver};

use anyhow::{Result, ensure};
use base64::prelude::{BASE64_STANDARD, Engine};
use serde_json::{Value, json};

use super::{input, remote_value};
use crate::connection::{Connection, text};
use crate::driver::{Navigation, Tab};
use crate::keyboard::Keystroke;
use crate::{ConsoleLine, Level, PATIENCE, retry};

/// A user context: cookies and storage, which last as long as one of its tabs does.
struct Storage {
    browser: &'static Connection,
    id: Value,
}

struct FirefoxTab {
    storage: Rc<Storage>,
    context: String,
    log: Receiver<Value>,
    console: RefCell<Vec<ConsoleLine>>,
    errors: RefCell<Vec<String>>,
}

pub(super) fn open_isolated(browser: &'static Connection) -> Result<Box<dyn Tab>> {
    let id = browser.call(None, "browser.createUserContext", json!({}))?["userContext"].take();
    open(Rc::new(Storage { browser, id }))
}

fn open(storage: Rc<Storage>) -> Result<Box<dyn Tab>> {
    // A window each, as a tab behind another is hidden and has its timers slowed.
    let window = json!({ "type": "window", "userContext": storage.id });
    let created = storage.browser.call(None, "browsingContext.create", window)?;
    let (context, (sender, log)) = (text(&created["context"]).to_owned(), mpsc::channel());
    storage.browser.subscribe(&context, sender);
    let (console, errors) = Default::default();
    Ok(Box::new(FirefoxTab { storage, context, log, console, errors }))
}

impl FirefoxTab {
    fn call(&self, method: &str, mut params: Value) -> Result<Value> {
        params["context"] = self.context.as_str().into();
        self.storage.browser.call(None, method, params)
    }

    /// Releasing afterwards keeps two quick clicks from counting as a double one.
    fn perform(&self, source: Value) -> Result<()> {
        self.call("input.performActions", json!({ "actions": [source] }))?;
        self.call("input.releaseActions", json!({})).map(drop)
    }

    fn read_log(&self) {
        for event in self.log.try_iter() {
            let entry = &event["params"];
            let level = match text(&entry["level"]) {
                "debug" => Level::Debug,
                "warn" => Level::Warning,
                "error" => Level::Error,
                _ => Level::Info,
            };
            let line = text(&entry["text"]);
            // Firefox reports what a policy has blocked as it does a script's error.
            let is_violation = line.starts_with("Content-Security-Policy:");
            if entry["type"] == "javascript" && level == Level::Error && !is_violation {
                let error = line.trim_start_matches("uncaught exception: ");
                self.errors.borrow_mut().push(error.into());
            } else {
                self.console.borrow_mut().push(ConsoleLine { level, text: line.into() });
            }
        }
    }
}

impl Tab for FirefoxTab {
    fn open_sibling(&self) -> Result<Box<dyn Tab>> {
        open(self.storage.clone())
    }

    fn preload(&self, script: &str) -> Result<()> {
        let function = format!("() => {{ {script}\n}}");
        let params = json!({ "functionDeclaration": function, "contexts": [self.context] });
        self.call("script.addPreloadScript", params).map(drop)
    }

    fn navigate(&self, navigation: Navigation<'_>) -> Result<()> {
        let (method, params) = match navigation {
            Navigation::To(url) => ("navigate", json!({ "url": url, "wait": "complete" })),
            Navigation::Reload => ("reload", json!({ "wait": "complete" })),
            Navigation::Traverse(steps) => ("traverseHistory", json!({ "delta": steps })),
        };
        self.call(&format!("browsingContext.{method}"), params)?;
        retry(PATIENCE, || {
            let state = self.evaluate("document.readyState")?;
            ensure!(state == "complete", "the page did not finish loading");
            Ok(())
        })
    }

    fn evaluate(&self, script: &str) -> Result<Value> {
        let target = json!({ "context": self.context });
        let params = json!({ "expression": script, "awaitPromise": true, "target": target });
        let reply = self.call("script.evaluate", params)?;
        ensure!(reply["type"] == "success", "{}", text(&reply["exceptionDetails"]["text"]));
        Ok(remote_value::to_json(&reply["result"]))
    }

    fn mouse(&self, x: f64, y: f64, clicks: u8) -> Result<()> {
        self.perform(input::mouse(x, y, clicks))
    }

    fn press(&self, keystroke: &Keystroke) -> Result<()> {
        self.perform(input::keyboard(keystroke))
    }

    fn set_viewport(&self, width: u32, height: u32) -> Result<()> {
        let viewport = json!({ "viewport": { "width": width, "height": height } });
        self.call("browsingContext.setViewport", viewport).map(drop)
    }

    fn screenshot(&self) -> Result<Vec<u8>> {
        let reply = self.call("browsingContext.captureScreenshot", json!({}))?;
        Ok(BASE64_STANDARD.decode(text(&reply["data"]))?)
    }

    fn console(&self) -> Vec<ConsoleLine> {
        self.read_log();
        self.console.borrow().clone()
    }

    fn take_errors(&self) -> Vec<String> {
        self.read_log();
        self.errors.take()
    }
}

// A failure to close means that the browser has quit, which closes everything.
impl Drop for FirefoxTab {
    fn drop(&mut self) {
        self.call("browsingContext.close", json!({})).ok();
    }
}

impl Drop for Storage {
    fn drop(&mut self) {
        let params = json!({ "userContext": self.id });
        self.browser.call(None, "browser.removeUserContext", params).ok();
    }
}
