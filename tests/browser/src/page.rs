//! A page, as a test sees it.

use std::path::Path;
use std::time::Duration;
use std::{fs, thread};

use anyhow::{Context, Result, ensure};
use serde_json::{Value, json};

use crate::driver::{Navigation, Tab};
use crate::keyboard::Keystroke;
use crate::{Browser, ConsoleLine, PATIENCE, or_fail, retry};

/// The load event does not wait for a module's top-level `await`, but importing it again does.
/// A module's failure is reported as an uncaught error already.
const APP_STARTED: &str = "Promise.allSettled(
    [...document.querySelectorAll('script[type=module][src]')].map(script => import(script.src))
).then(() => null)";

/// Lets the tasks that an action queued, such as `hashchange`, run before the test looks.
/// It uses no timer, as a test may have replaced the page's clock.
const NEXT_TASK: &str = "scheduler.postTask(() => null, { priority: 'background' })";

/// A browser tab. An uncaught error in it fails the test, at the next call or when it is dropped.
///
/// Actions wait for their element; queries tell what is there now.
pub struct Page {
    tab: Box<dyn Tab>,
    origin: String,
    patience: Duration,
}

impl Page {
    /// Opens `path` of the server at `origin`, with empty storage.
    #[track_caller]
    pub fn open(origin: &str, path: &str) -> Self {
        Self::load(or_fail(Browser::current().open_tab()), origin, path)
    }

    #[track_caller]
    pub fn open_with_script(origin: &str, path: &str, script: &str) -> Self {
        let tab = or_fail(Browser::current().open_tab());
        or_fail(tab.preload(script));
        Self::load(tab, origin, path)
    }

    /// Like `open`, in a Chromium that keeps the pages it leaves in its back/forward cache.
    #[track_caller]
    pub fn open_with_cache(origin: &str, path: &str) -> Self {
        Self::load(or_fail(crate::chromium::open_caching_tab()), origin, path)
    }

    /// Opens `path` in a second tab, which shares this one's storage.
    #[track_caller]
    pub fn open_tab(&self, path: &str) -> Self {
        Self::load(or_fail(self.tab.open_sibling()), &self.origin, path)
    }

    #[track_caller]
    fn load(tab: Box<dyn Tab>, origin: &str, path: &str) -> Self {
        let page = Self { tab, origin: origin.into(), patience: PATIENCE };
        page.set_viewport(1024, 768);
        page.goto(path);
        page
    }

    /// Sets how long waits and actions keep trying: 30 seconds at first.
    pub fn set_timeout(&mut self, timeout: Duration) {
        self.patience = timeout;
    }

    #[track_caller]
    pub fn goto(&self, path: &str) {
        self.navigate(Navigation::To(&format!("{}{path}", self.origin)));
    }

    #[track_caller]
    pub fn reload(&self) {
        self.navigate(Navigation::Reload);
    }

    #[track_caller]
    pub fn back(&self) {
        self.navigate(Navigation::Traverse(-1));
    }

    #[track_caller]
    pub fn forward(&self) {
        self.navigate(Navigation::Traverse(1));
    }

    /// Gives a script's last value, awaited. `undefined` becomes `null`.
    #[track_caller]
    pub fn eval(&self, script: &str) -> Value {
        let value = self.tab.evaluate(script);
        self.check(value.with_context(|| format!("in `{script}`")))
    }

    /// Waits until an element matches `css`.
    #[track_caller]
    pub fn wait_for(&self, css: &str) {
        self.wait_until(&format!("document.querySelector({})", json!(css)));
    }

    /// Waits until an expression is truthy. It may throw meanwhile, and the page may reload.
    #[track_caller]
    pub fn wait_until(&self, expression: &str) {
        self.poll(
            &format!(
                "(async () => {{ if (!await ({expression}\n)) throw 'it is still false' }})()"
            ),
            expression,
        );
    }

    #[track_caller]
    pub fn hover(&self, css: &str) {
        self.mouse(css, 0);
    }

    #[track_caller]
    pub fn click(&self, css: &str) {
        self.mouse(css, 1);
    }

    #[track_caller]
    pub fn double_click(&self, css: &str) {
        self.mouse(css, 2);
    }

    /// Types into whatever has the focus, key by key.
    #[track_caller]
    pub fn type_text(&self, text: &str) {
        self.settle((text.chars()).try_for_each(|it| self.tab.press(&Keystroke::typing(it))));
    }

    /// Presses such as `Enter`, `a` or `Control+a`.
    #[track_caller]
    pub fn press(&self, key: &str) {
        self.settle(Keystroke::parse(key).and_then(|keystroke| self.tab.press(&keystroke)));
    }

    /// The `textContent` of the first match, untrimmed.
    #[track_caller]
    pub fn text(&self, css: &str) -> String {
        string(&self.of_first(css, "element.textContent"))
    }

    #[track_caller]
    pub fn texts(&self, css: &str) -> Vec<String> {
        self.of_each(css, "element.textContent").iter().map(string).collect()
    }

    #[track_caller]
    pub fn count(&self, css: &str) -> usize {
        self.of_each(css, "0").len()
    }

    #[track_caller]
    pub fn exists(&self, css: &str) -> bool {
        self.count(css) > 0
    }

    /// Whether some match is rendered, be it transparent or out of view.
    #[track_caller]
    pub fn is_visible(&self, css: &str) -> bool {
        self.of_each(css, "element.checkVisibility({ visibilityProperty: true })")
            .contains(&json!(true))
    }

    #[track_caller]
    pub fn value(&self, css: &str) -> String {
        string(&self.of_first(css, "String(element.value)"))
    }

    #[track_caller]
    pub fn attr(&self, css: &str, name: &str) -> Option<String> {
        let value = self.of_first(css, &format!("element.getAttribute({})", json!(name)));
        value.as_str().map(String::from)
    }

    #[track_caller]
    pub fn set_viewport(&self, width: u32, height: u32) {
        self.settle(self.tab.set_viewport(width, height));
    }

    /// Saves the viewport as a PNG.
    #[track_caller]
    pub fn screenshot(&self, path: impl AsRef<Path>) {
        let (path, png) = (path.as_ref(), self.check(self.tab.screenshot()));
        or_fail(fs::write(path, png).with_context(|| format!("cannot write {}", path.display())));
    }

    /// Every line so far, with the browser's own: failed requests and policy violations.
    pub fn console(&self) -> Vec<ConsoleLine> {
        self.tab.console()
    }

    /// Runs a script that should lead to an uncaught error, and gives that error's text.
    #[track_caller]
    pub fn uncaught_error_from(&self, script: &str) -> String {
        self.check(self.tab.evaluate(NEXT_TASK));
        or_fail(self.tab.evaluate(script));
        or_fail(retry(self.patience, || {
            let errors = self.tab.take_errors();
            ensure!(!errors.is_empty(), "no uncaught error came of `{script}`");
            Ok(errors.join("\n"))
        }))
    }

    #[track_caller]
    fn navigate(&self, navigation: Navigation<'_>) {
        self.check(self.tab.navigate(navigation));
        self.poll(APP_STARTED, "the app to start");
        self.settle(Ok(()));
    }

    #[track_caller]
    fn mouse(&self, css: &str, clicks: u8) {
        let aim = format!("({})({})", include_str!("aim.js"), json!(css));
        let point = self.poll(&aim, css);
        let (x, y) = or_fail(serde_json::from_value(point).context("not a point"));
        self.settle(self.tab.mouse(x, y, clicks));
    }

    #[track_caller]
    fn of_each(&self, css: &str, expression: &str) -> Vec<Value> {
        let script =
            format!("[...document.querySelectorAll({})].map(element => {expression})", json!(css));
        or_fail(serde_json::from_value(self.eval(&script)).context("not an array"))
    }

    #[track_caller]
    fn of_first(&self, css: &str, expression: &str) -> Value {
        let first = self.of_each(css, expression).into_iter().next();
        or_fail(first.with_context(|| format!("nothing matches `{css}`")))
    }

    /// Evaluates `script` until it does not throw. An uncaught error ends the wait at once.
    #[track_caller]
    fn poll(&self, script: &str, subject: &str) -> Value {
        let outcome = retry(self.patience, || {
            let value = self.tab.evaluate(script);
            match self.no_uncaught_errors() {
                Ok(()) => value.map(Ok),
                Err(uncaught) => Ok(Err(uncaught)),
            }
        });
        or_fail(or_fail(outcome.with_context(|| format!("gave up waiting for `{subject}`"))))
    }

    /// Polls, as the action may have started a navigation that ends the script's document.
    #[track_caller]
    fn settle(&self, action: Result<()>) {
        self.check(action);
        self.poll(NEXT_TASK, "the page to settle");
    }

    /// An uncaught error goes first, as the likely cause of any other.
    #[track_caller]
    fn check<T>(&self, outcome: Result<T>) -> T {
        or_fail(self.no_uncaught_errors().and(outcome))
    }

    fn no_uncaught_errors(&self) -> Result<()> {
        let errors = self.tab.take_errors();
        ensure!(errors.is_empty(), "uncaught error in the page: {}", errors.join("\n"));
        Ok(())
    }
}

impl Drop for Page {
    fn drop(&mut self) {
        if !thread::panicking() {
            return self.settle(Ok(()));
        }
        for line in self.console() {
            eprintln!("console, {:?}: {}", line.level, line.text);
        }
    }
}

fn string(value: &Value) -> String {
    value.as_str().unwrap_or_default().into()
}
