//! What a user does to the window around a page.

use super::{Page, Tab};

/// The window.
impl Page {
    /// The tab that it is in.
    pub fn tab(&self) -> Tab {
        Tab(self.stage.host.tab.clone())
    }

    /// The address without its origin, such as `/products?page=2#top`.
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
    pub fn scroll_position(&self) -> (f64, f64) {
        self.stage.host.tab.history.borrow().scroll()
    }

    /// Scrolls the window. The page is as large as it needs to be.
    pub fn scroll_to(&self, x: f64, y: f64) {
        self.stage.act(|host| host.scroll_to(x, y));
    }
}
