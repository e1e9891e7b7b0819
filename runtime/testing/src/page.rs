//! A mounted app under test.

use std::cell::Cell;
use std::fmt;
use std::rc::Rc;
use std::time::Duration;

use super::stage::Stage;
use super::{Operation, Tab, TestElement, TestEvent};
use crate::memory::{Node, Thing};
use motet_core::extend;
use motet_core::host::{Element, Host, Object};

/// An app mounted in a document of its own, whose body holds `<div id="app">` and `<div id="overlay">`.
///
/// Each action on it or on its elements ends with a flush, so the next line sees the updated page.
/// Dropping it unmounts the app.
///
/// A method that takes a selector panics if the selector is not valid, or uses a pseudo-class that
/// the memory host does not know.
pub struct Page {
    pub(super) stage: Rc<Stage>,
    pub(super) tab: Tab,
    unmount: Cell<Option<Box<dyn FnOnce()>>>,
}

impl Page {
    /// `mount` gets the host and `#app`, and answers with what unmounts the app.
    pub(crate) fn new(
        tab: &Tab,
        mount: impl FnOnce(Rc<dyn Host>, Element) -> Box<dyn FnOnce()>,
    ) -> Self {
        let stage = Stage::new(tab.state.clone());
        let unmount = stage.act(|host| {
            mount(stage.host.clone(), host.object(Thing::Node(host.app.clone())).into())
        });
        Self { stage, tab: tab.clone(), unmount: Cell::new(Some(unmount)) }
    }

    /// The app's markup, followed by what it teleported, with no container and no markers.
    #[must_use]
    pub fn html(&self) -> String {
        let write = |node: Node| {
            if self.stage.is_container(&node) { node.inner_html() } else { node.outer_html() }
        };
        self.stage.host.body.children().map(write).collect()
    }

    /// All the text on the page, exactly.
    #[must_use]
    pub fn text(&self) -> String {
        self.stage.host.body.text_content()
    }

    /// The first element that matches `selector`.
    ///
    /// # Panics
    ///
    /// If there is none. The message shows the page.
    #[track_caller]
    pub fn find(&self, selector: &str) -> TestElement {
        match self.stage.search(&self.stage.host.body, selector).next() {
            Some(element) => element,
            None => panic!("nothing matches `{selector}` in the page:\n{}", self.html()),
        }
    }

    /// Every element that matches `selector`, in document order.
    #[track_caller]
    #[must_use]
    pub fn find_all(&self, selector: &str) -> Vec<TestElement> {
        self.stage.search(&self.stage.host.body, selector).collect()
    }

    /// Whether any element matches `selector`.
    #[track_caller]
    #[must_use]
    pub fn exists(&self, selector: &str) -> bool {
        self.stage.search(&self.stage.host.body, selector).next().is_some()
    }

    /// `#app`, the element that the app is mounted in.
    #[must_use]
    pub fn container(&self) -> TestElement {
        TestElement::new(&self.stage, self.stage.host.app.clone())
    }

    /// The document's body.
    #[must_use]
    pub fn body(&self) -> TestElement {
        TestElement::new(&self.stage, self.stage.host.body.clone())
    }

    /// The element that has the focus.
    #[must_use]
    pub fn focused(&self) -> Option<TestElement> {
        self.stage.host.focused().map(|node| TestElement::new(&self.stage, node))
    }

    /// The window, on which a test can set what the app reads, such as `devicePixelRatio`.
    #[must_use]
    pub fn window(&self) -> Object {
        Object::window(&(self.stage.host.clone() as Rc<dyn Host>))
    }

    /// Fires an event at the window, and gives `false` if a listener prevented its default.
    pub fn trigger_on_window(&self, event: impl Into<TestEvent>) -> bool {
        self.stage.act(|host| host.dispatch(&host.window, &event.into().build()))
    }

    /// Fires an event at the document, and gives `false` if a listener prevented its default.
    pub fn trigger_on_document(&self, event: impl Into<TestEvent>) -> bool {
        self.stage.act(|host| host.dispatch(&host.document, &event.into().build()))
    }

    /// Runs several actions in one tick: the page is flushed after the last only.
    pub fn batch<R>(&self, actions: impl FnOnce() -> R) -> R {
        self.stage.act(|_| actions())
    }

    /// Runs pending work, as after a test has written to a ref.
    pub fn flush(&self) {
        extend::flush();
    }

    /// Moves the clock on, running the timers that fall due. A thread's pages share one clock.
    pub fn advance(&self, duration: Duration) {
        self.stage.act(|_| extend::advance(duration));
    }

    /// Unmounts the app, if it is still mounted.
    pub fn unmount(&self) {
        if let Some(unmount) = self.unmount.take() {
            self.stage.act(|_| unmount());
        }
    }

    /// The changes made to the page since the last call, or since before it was mounted.
    pub fn take_operations(&self) -> Vec<Operation> {
        self.stage.host.log.take()
    }

    /// The style sheets that components have added, in order.
    #[must_use]
    pub fn style_sheets(&self) -> Vec<&'static str> {
        self.stage.host.sheets.borrow().clone()
    }

    /// How many handles to nodes and events the app holds. An unmounted app should hold none.
    #[must_use]
    pub fn live_ids(&self) -> usize {
        self.stage.host.live_ids()
    }

    /// How many listeners are attached to the window, the document and the elements in it.
    #[must_use]
    pub fn live_listeners(&self) -> usize {
        self.stage.host.live_listeners()
    }
}

impl Drop for Page {
    fn drop(&mut self) {
        // A second panic would abort the test run and hide the first.
        if !std::thread::panicking() {
            self.unmount();
        }
    }
}

impl fmt::Debug for Page {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(formatter, "Page({})", self.html())
    }
}
