//! A tab's operations as DevTools commands.

use std::cell::{RefCell, RefMut};
use std::mem;
use std::rc::Rc;
use std::sync::mpsc;

use anyhow::{Context, Result, bail, ensure};
use base64::prelude::{BASE64_STANDARD, Engine};
use serde_json::{Value, json};

use super::events::{Events, exception};
use crate::connection::{Connection, text};
use crate::driver::{Navigation, Tab};
use crate::keyboard::{Keystroke, Modifier};
use crate::{ConsoleLine, PATIENCE, retry};

/// A browser context: cookies and storage, which last as long as one of its tabs does.
struct Storage {
    browser: &'static Connection,
    id: Value,
}

struct ChromiumTab {
    storage: Rc<Storage>,
    target: String,
    session: String,
    events: RefCell<Events>,
}

pub(super) fn open_isolated(browser: &'static Connection) -> Result<Box<dyn Tab>> {
    let id =
        browser.call(None, "Target.createBrowserContext", json!({}))?["browserContextId"].take();
    open(Rc::new(Storage { browser, id }))
}

fn open(storage: Rc<Storage>) -> Result<Box<dyn Tab>> {
    let browser = storage.browser;
    // A window each, as a tab behind another is hidden and has its timers slowed.
    let blank = json!({ "url": "about:blank", "browserContextId": storage.id, "newWindow": true });
    let target = text(&browser.call(None, "Target.createTarget", blank)?["targetId"]).to_owned();
    let attach = json!({ "targetId": target, "flatten": true });
    let session =
        text(&browser.call(None, "Target.attachToTarget", attach)?["sessionId"]).to_owned();
    let (sender, incoming) = mpsc::channel();
    browser.subscribe(&session, sender);

    let events = RefCell::new(Events::new(incoming, &target));
    let tab = ChromiumTab { storage, target, session, events };
    for method in ["Page.enable", "Runtime.enable", "Log.enable"] {
        tab.call(method, json!({}))?;
    }
    // Tests run side by side, and none may take the focus from another.
    tab.call("Emulation.setFocusEmulationEnabled", json!({ "enabled": true }))?;
    Ok(Box::new(tab))
}

impl ChromiumTab {
    fn call(&self, method: &str, params: Value) -> Result<Value> {
        self.storage.browser.call(Some(&self.session), method, params)
    }

    fn events(&self) -> RefMut<'_, Events> {
        let mut events = self.events.borrow_mut();
        events.catch_up();
        events
    }

    fn start(&self, navigation: Navigation<'_>) -> Result<Value> {
        match navigation {
            Navigation::To(url) => self.call("Page.navigate", json!({ "url": url })),
            Navigation::Reload => self.call("Page.reload", json!({})),
            Navigation::Traverse(steps) => {
                let history = self.call("Page.getNavigationHistory", json!({}))?;
                let entry = (history["currentIndex"].as_i64())
                    .and_then(|current| usize::try_from(current + steps).ok())
                    .and_then(|index| history["entries"].get(index))
                    .context("the history goes no further")?;
                self.call("Page.navigateToHistoryEntry", json!({ "entryId": entry["id"] }))
            }
        }
    }
}

impl Tab for ChromiumTab {
    fn open_sibling(&self) -> Result<Box<dyn Tab>> {
        open(self.storage.clone())
    }

    fn preload(&self, script: &str) -> Result<()> {
        self.call("Page.addScriptToEvaluateOnNewDocument", json!({ "source": script })).map(drop)
    }

    fn navigate(&self, navigation: Navigation<'_>) -> Result<()> {
        let before = self.events().navigations;
        if let Some(error) = self.start(navigation)?.get("errorText") {
            bail!("the page did not load: {}", text(error));
        }
        retry(PATIENCE, || {
            ensure!(self.events().navigations > before, "the page did not finish loading");
            Ok(())
        })
    }

    fn evaluate(&self, script: &str) -> Result<Value> {
        let params = json!({ "expression": script, "awaitPromise": true, "returnByValue": true });
        let mut reply = self.call("Runtime.evaluate", params)?;
        if let Some(details) = reply.get("exceptionDetails") {
            bail!(exception(details));
        }
        Ok(reply["result"]["value"].take())
    }

    fn mouse(&self, x: f64, y: f64, clicks: u8) -> Result<()> {
        let send = |kind: &str, button: &str, count: u8| {
            let event =
                json!({ "type": kind, "x": x, "y": y, "button": button, "clickCount": count });
            self.call("Input.dispatchMouseEvent", event)
        };
        send("mouseMoved", "none", 0)?;
        for count in 1..=clicks {
            send("mousePressed", "left", count)?;
            send("mouseReleased", "left", count)?;
        }
        Ok(())
    }

    fn press(&self, keystroke: &Keystroke) -> Result<()> {
        let modifiers = keystroke.modifiers.iter().fold(0, |bits, modifier| {
            bits | match modifier {
                Modifier::Alt => 1,
                Modifier::Control => 2,
                Modifier::Meta => 4,
                Modifier::Shift => 8,
            }
        });
        for (kind, typed) in [("keyDown", keystroke.text), ("keyUp", None)] {
            let event = json!({
                "type": kind,
                "key": keystroke.key,
                "code": keystroke.code,
                "windowsVirtualKeyCode": keystroke.key_code,
                "text": typed.map(String::from).unwrap_or_default(),
                "modifiers": modifiers,
            });
            self.call("Input.dispatchKeyEvent", event)?;
        }
        Ok(())
    }

    fn set_viewport(&self, width: u32, height: u32) -> Result<()> {
        let metrics =
            json!({ "width": width, "height": height, "deviceScaleFactor": 1, "mobile": false });
        self.call("Emulation.setDeviceMetricsOverride", metrics).map(drop)
    }

    fn screenshot(&self) -> Result<Vec<u8>> {
        let reply = self.call("Page.captureScreenshot", json!({}))?;
        Ok(BASE64_STANDARD.decode(text(&reply["data"]))?)
    }

    fn console(&self) -> Vec<ConsoleLine> {
        self.events().console.clone()
    }

    fn take_errors(&self) -> Vec<String> {
        mem::take(&mut self.events().errors)
    }
}

// A failure to close means that the browser has quit, which closes everything.
impl Drop for ChromiumTab {
    fn drop(&mut self) {
        let params = json!({ "targetId": self.target });
        self.storage.browser.call(None, "Target.closeTarget", params).ok();
    }
}

impl Drop for Storage {
    fn drop(&mut self) {
        let params = json!({ "browserContextId": self.id });
        self.browser.call(None, "Target.disposeBrowserContext", params).ok();
    }
}
