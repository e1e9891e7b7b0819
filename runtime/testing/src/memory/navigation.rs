//! `location`, `history` and the scroll position.

use std::rc::Rc;

use super::MemoryHost;
use super::events::EventState;
use super::node::Node;
use super::stored::{Answer, Stored};
use super::url::Url;
use motet_core::host::{Method, Property};

#[derive(Clone)]
struct Entry {
    url: Url,
    state: Stored,
    scroll: (f64, f64),
}

pub(crate) struct History {
    entries: Vec<Entry>,
    index: usize,
    is_scroll_manual: bool,
    /// The addresses that a browser would have left the app for.
    pub(crate) page_loads: Vec<String>,
}

impl Default for History {
    fn default() -> Self {
        let first = Entry { url: Url::default(), state: Stored::NULL, scroll: (0.0, 0.0) };
        Self { entries: vec![first], index: 0, is_scroll_manual: false, page_loads: Vec::new() }
    }
}

impl History {
    pub(crate) fn url(&self) -> &Url {
        &self.entries[self.index].url
    }

    pub(crate) fn scroll(&self) -> (f64, f64) {
        self.entries[self.index].scroll
    }

    pub(crate) fn start_at(&mut self, url: &str) {
        self.put(self.url().join(url), Stored::NULL, true);
    }

    fn put(&mut self, url: Url, state: Stored, replaces: bool) {
        let entry = Entry { url, state, scroll: self.scroll() };
        if replaces {
            self.entries[self.index] = entry;
        } else {
            self.index += 1;
            self.entries.truncate(self.index);
            self.entries.push(entry);
        }
    }
}

impl MemoryHost {
    pub(crate) fn url(&self) -> Url {
        self.tab.history.borrow().url().clone()
    }

    pub(super) fn location_property(&self, property: Property<'_>) -> Stored {
        let url = self.url();
        let marked = |mark, part: Option<String>| {
            part.filter(|part| !part.is_empty()).map_or(String::new(), |it| format!("{mark}{it}"))
        };
        match property {
            Property::HREF => url.to_string().into(),
            Property::ORIGIN => url.origin.into(),
            Property::PATHNAME => url.path.into(),
            Property::SEARCH => marked('?', url.query).into(),
            Property::HASH => marked('#', url.fragment).into(),
            _ => Stored::NULL,
        }
    }

    pub(super) fn location_method(&self, method: Method<'_>, url: &str) -> Option<Answer> {
        match method {
            Method::ASSIGN | Method::REPLACE => self.navigate(url, method == Method::REPLACE),
            Method::RELOAD => self.leave_for(&self.url()),
            _ => return None,
        }
        Some(Ok(Stored::NULL))
    }

    pub(super) fn history_property(&self, property: Property<'_>) -> Stored {
        let history = self.tab.history.borrow();
        match property {
            Property::LENGTH => (history.entries.len() as f64).into(),
            Property::STATE => history.entries[history.index].state.clone(),
            Property::SCROLL_RESTORATION if history.is_scroll_manual => "manual".into(),
            Property::SCROLL_RESTORATION => "auto".into(),
            _ => Stored::NULL,
        }
    }

    pub(super) fn set_scroll_restoration(&self, mode: &str) {
        self.tab.history.borrow_mut().is_scroll_manual = mode == "manual";
    }

    pub(super) fn history_method(&self, method: Method<'_>, given: &[Stored]) -> Option<Answer> {
        let first = given.first().unwrap_or(&Stored::NULL);
        match method {
            Method::BACK => self.go(-1),
            Method::FORWARD => self.go(1),
            Method::GO => self.go(first.to_number() as isize),
            Method::PUSH_STATE | Method::REPLACE_STATE => {
                let here = self.url();
                let url = given.get(2).map(Stored::to_text).filter(|url| !url.is_empty());
                let url = url.map_or(here.clone(), |url| here.join(&url));
                if url.origin != here.origin {
                    return Some(Err(format!("SecurityError: `{url}` is of another origin")));
                }
                let replaces = method == Method::REPLACE_STATE;
                self.tab.history.borrow_mut().put(url, first.clone(), replaces);
            }
            _ => return None,
        }
        Some(Ok(Stored::NULL))
    }

    /// As in a browser, the move happens after the caller has returned.
    pub(crate) fn go(&self, steps: isize) {
        if steps == 0 {
            return self.leave_for(&self.url());
        }
        self.later(move |host| host.traverse(steps));
    }

    fn traverse(&self, steps: isize) {
        let before = self.url();
        let mut history = self.tab.history.borrow_mut();
        let index = history.index.checked_add_signed(steps);
        let Some(index) = index.filter(|&index| index < history.entries.len()) else { return };
        let scroll = history.scroll();
        history.index = index;
        let saved = std::mem::replace(&mut history.entries[index].scroll, scroll);
        let restores = !history.is_scroll_manual;
        drop(history);
        self.announce_move(&before);
        if restores {
            self.scroll_to(saved.0, saved.1);
        }
    }

    /// Goes to a fragment of this document, or notes that another would be loaded.
    pub(crate) fn navigate(&self, reference: &str, replaces: bool) {
        let before = self.url();
        let url = before.join(reference);
        let Some(fragment) = url.fragment.clone().filter(|_| url.is_same_document(&before)) else {
            return self.leave_for(&url);
        };
        let replaces = replaces || url == before;
        self.tab.history.borrow_mut().put(url, Stored::NULL, replaces);
        self.document.element_with_id(&fragment).iter().for_each(|it| self.scroll_into_view(it));
        self.announce_move(&before);
    }

    fn leave_for(&self, url: &Url) {
        let is_local = url.origin == self.url().origin;
        let address = if is_local { url.local() } else { url.to_string() };
        self.tab.history.borrow_mut().page_loads.push(address);
    }

    fn announce_move(&self, before: &Url) {
        let url = self.url();
        let event = EventState::usual("popstate");
        event.fields.set(Property::STATE, self.history_property(Property::STATE));
        self.propagate(&self.window, &event);
        if url.is_same_document(before) && url.fragment != before.fragment {
            let event = EventState::usual("hashchange");
            event.fields.set(Property("oldURL"), before.to_string());
            event.fields.set(Property("newURL"), url.to_string());
            self.later(move |host| _ = host.propagate(&host.window, &event));
        }
    }

    /// A click that opens another tab or saves a file leaves this page as it is.
    pub(super) fn follow_link(&self, link: &Node, click: &Rc<EventState>) {
        let keys = [Property::CTRL_KEY, Property::META_KEY, Property::SHIFT_KEY, Property::ALT_KEY];
        let is_elsewhere = keys.into_iter().any(|key| click.get(key).is_truthy())
            || click.get(Property::BUTTON).is_truthy()
            || link.has_attribute("download")
            || link.attribute("target").is_some_and(|target| !matches!(&*target, "" | "_self"));
        if let Some(href) = link.attribute("href").filter(|_| !is_elsewhere) {
            self.navigate(&href, false);
        }
    }

    pub(crate) fn scroll_to(&self, x: f64, y: f64) {
        let position = (x.max(0.0), y.max(0.0));
        let history = &mut *self.tab.history.borrow_mut();
        if std::mem::replace(&mut history.entries[history.index].scroll, position) != position {
            let event = EventState::new(
                "scroll",
                motet_core::host::EventInit { bubbles: true, cancelable: false },
            );
            self.later(move |host| _ = host.propagate(&host.document, &event));
        }
    }

    /// Nothing is laid out: an element is at the top, unless a test has set its `offsetTop`.
    pub(super) fn scroll_into_view(&self, element: &Node) {
        self.scroll_to(0.0, element.expandos.get(Property::OFFSET_TOP).to_number());
    }
}
