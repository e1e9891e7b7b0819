//! What a user does to the window around a page.

use super::{Page, Tab, TestElement, TestEvent};
use motet_core::host::{Object, Property};

/// The window.
impl Page {
    /// The tab that it is in.
    #[must_use]
    pub fn tab(&self) -> Tab {
        self.tab.clone()
    }

    /// The address without its origin, such as `/products?page=2#top`.
    #[must_use]
    pub fn url(&self) -> String {
        self.stage.host.url().local()
    }

    /// Enters `url` in the address bar. If only its fragment differs, the page stays and hears of
    /// it. Anything else is a [page load](Self::take_page_loads).
    pub fn navigate(&self, url: &str) {
        self.stage.act(|host| host.navigate(url, false));
    }

    /// Presses the back button.
    pub fn back(&self) {
        self.go(-1);
    }

    /// Presses the forward button.
    pub fn forward(&self) {
        self.go(1);
    }

    /// Moves through the history, back for a negative number. Past either end it does nothing.
    pub fn go(&self, steps: isize) {
        self.stage.act(|host| host.go(steps));
    }

    /// The addresses that a browser would have left the app for since the last call, as by a plain
    /// link. Here the page stays where it is.
    pub fn take_page_loads(&self) -> Vec<String> {
        std::mem::take(&mut self.stage.host.tab.history.borrow_mut().page_loads)
    }

    /// How far the window is scrolled to the right and down.
    #[must_use]
    pub fn scroll_position(&self) -> (f64, f64) {
        self.stage.host.tab.history.borrow().scroll()
    }

    /// Scrolls the window. The page is as large as it needs to be.
    pub fn scroll_to(&self, x: f64, y: f64) {
        self.stage.act(|host| host.scroll_to(x, y));
    }

    /// Resizes the viewport, which media queries hear of too.
    pub fn resize(&self, width: f64, height: f64) {
        self.stage.act(|host| {
            host.tab.size.set((width, height));
            host.fire(&host.window, "resize");
            host.update_media();
        });
    }

    /// Changes a media feature, such as `prefers-color-scheme` to `dark`.
    pub fn set_media(&self, feature: &str, value: &str) {
        self.stage.act(|host| {
            host.tab.media.borrow_mut().insert(feature.into(), value.into());
            host.update_media();
        });
    }

    /// Leaves the tab for another, or comes back to it.
    pub fn set_hidden(&self, is_hidden: bool) {
        if let Some(document) = self.document() {
            document.set(Property("hidden"), is_hidden);
            document.set(Property::VISIBILITY_STATE, if is_hidden { "hidden" } else { "visible" });
        }
        self.trigger_on_document("visibilitychange");
    }

    /// The document's title.
    #[must_use]
    pub fn title(&self) -> String {
        self.document().and_then(|document| document.get_text(Property::TITLE)).unwrap_or_default()
    }

    fn document(&self) -> Option<Object> {
        self.window().get_object(Property::DOCUMENT)
    }
}

/// Standing in for layout.
impl TestElement {
    /// Gives it a size, which it keeps whatever it holds.
    pub fn set_size(&self, width: f64, height: f64) {
        let element = self.element();
        element.set(Property::CLIENT_WIDTH, width);
        element.set(Property::OFFSET_WIDTH, width);
        element.set(Property::CLIENT_HEIGHT, height);
        element.set(Property::OFFSET_HEIGHT, height);
        self.trigger("resize");
    }

    /// Scrolls it into the viewport or out of it. An element that is shown starts inside.
    pub fn set_in_viewport(&self, is_inside: bool) {
        self.element().set(Property::IS_INTERSECTING, is_inside);
        self.trigger(TestEvent::new("intersectionchange").bubbles(false));
    }
}
