//! The browser's own history.
//!
//! An entry's state is the text `position`, or `position x y` once it has been left.

use super::{Entry, Stack};
use crate::scroll::Offset;
use motet_core::{
    current_window,
    extend::is_hydrating,
    host::{ListenOptions, Method, Object, Property, Value},
};
use std::{
    cell::{Cell, RefCell},
    rc::Rc,
};

pub(super) struct Web(Rc<Tab>);

struct Tab {
    is_hash: bool,
    window: RefCell<Option<Object>>,
    position: Cell<i32>,
    is_new: Cell<bool>,
    /// The address of the current entry.
    address: RefCell<String>,
}

impl Web {
    pub fn new(is_hash: bool) -> Self {
        let (window, position, is_new, address) = Default::default();
        Self(Rc::new(Tab { is_hash, window, position, is_new, address }))
    }
}

impl Tab {
    fn object(&self, property: Property<'_>) -> Option<Object> {
        self.window.borrow().as_ref()?.get_object(property)
    }

    fn location(&self, parts: &[Property<'_>]) -> String {
        let Some(location) = self.object(Property::LOCATION) else { return String::new() };
        parts.iter().filter_map(|part| location.get_text(*part)).collect()
    }

    fn state(&self) -> Option<(i32, Option<Offset>)> {
        let state = self.object(Property::HISTORY)?.get_text(Property::STATE)?;
        let mut numbers = state.split(' ').map(|number| number.parse().ok());
        let mut next = || numbers.next().flatten();
        Some((next()?, next().zip(next()).map(|(x, y)| Offset { x, y })))
    }

    /// Without a URL, the address stays as it is.
    fn write(&self, method: Method<'_>, offset: Option<Offset>, url: Option<&str>) {
        let state = match offset {
            Some(Offset { x, y }) => format!("{} {x} {y}", self.position.get()),
            None => self.position.get().to_string(),
        };
        let address = url.map(|url| match self.is_hash {
            // A bare fragment would be resolved against the page's `<base>`.
            true => {
                self.location(&[Property::ORIGIN, Property::PATHNAME, Property::SEARCH]) + "#" + url
            }
            false => url.into(),
        });
        let Some(history) = self.object(Property::HISTORY) else { return };
        let answer = history.call(method, &[state.into(), "".into(), address.clone().into()]);
        // Safari refuses a page that has changed its history too often.
        if let (Value::Thrown(_), Some(address), Some(location)) =
            (answer, address, self.object(Property::LOCATION))
        {
            let load = if method == Method::PUSH_STATE { Method::ASSIGN } else { Method::REPLACE };
            location.invoke(load, &[address.into()]);
        }
        self.address.replace(self.location(&[Property::HREF]));
    }

    /// Says who scrolls when the user comes back to the current entry.
    fn restore_scroll(&self, mode: &str) {
        self.object(Property::HISTORY).inspect(|it| it.set(Property::SCROLL_RESTORATION, mode));
    }

    fn save_offset(&self) {
        let offset = self.window.borrow().as_ref().map(Offset::of);
        self.write(Method::REPLACE_STATE, offset, None);
    }

    /// Learns which entry is current. One that the browser has just made, as for a link to a
    /// fragment, has no state yet.
    fn locate(&self) {
        let address = self.location(&[Property::HREF]);
        let before = self.address.replace(address.clone());
        let state = self.state();
        self.is_new.set(state.is_none());
        match state {
            Some((position, _)) => self.position.set(position),
            None => {
                self.position.update(|position| position.wrapping_add((before != address).into()));
                self.write(Method::REPLACE_STATE, None, None);
            }
        }
    }
}

impl Stack for Web {
    fn listen(&self, moved: Box<dyn Fn()>) {
        let Some(window) = current_window() else { return };
        self.0.window.replace(Some(window.clone()));
        self.0.locate();
        // A server's page is whole long before its app runs, so between documents the browser
        // restores the scroll. The router takes over at the first move within this one.
        let (tab, is_served) = (self.0.clone(), is_hydrating());
        window.listen("popstate", ListenOptions::default(), move |_| {
            tab.restore_scroll("manual");
            tab.locate();
            moved();
        });
        // Chromium reloads with the state from before `pagehide`; iOS has no `beforeunload`.
        for leaving in ["beforeunload", "pagehide"] {
            let tab = self.0.clone();
            window.listen(leaving, ListenOptions::default(), move |_| {
                tab.save_offset();
                if is_served {
                    tab.restore_scroll("auto");
                }
            });
        }
        if !is_served {
            self.0.restore_scroll("manual");
        }
        let tab = self.0.clone();
        motet_core::on_scope_dispose(move || tab.restore_scroll("auto"));
    }

    fn current(&self) -> Entry {
        let url = match self.0.is_hash {
            true => self.0.location(&[Property::HASH]).get(1..).unwrap_or_default().into(),
            false => self.0.location(&[Property::PATHNAME, Property::SEARCH, Property::HASH]),
        };
        let offset = self.0.state().and_then(|(_, offset)| offset);
        Entry { url, position: self.0.position.get(), is_new: self.0.is_new.get(), offset }
    }

    fn push(&self, url: &str) {
        self.0.restore_scroll("manual");
        self.0.save_offset();
        self.0.position.update(|position| position.wrapping_add(1));
        self.0.write(Method::PUSH_STATE, None, Some(url));
    }

    fn replace(&self, url: &str) {
        self.0.write(Method::REPLACE_STATE, None, Some(url));
    }

    fn go(&self, steps: i32) {
        if let Some(history) = self.0.object(Property::HISTORY) {
            history.invoke(Method::GO, &[steps.into()]);
        }
    }

    fn window(&self) -> Option<Object> {
        self.0.window.borrow().clone()
    }
}
