//! An app's style sheets. A browser styles the document and each shadow root apart, so the sheets
//! go to each of those in which the app draws.

use crate::host::{Element, Method, Object, Property};
use std::cell::RefCell;

pub(crate) struct StyleSheets {
    /// An element of each tree that has the sheets, the app's container first.
    places: RefCell<Vec<Element>>,
    sheets: RefCell<Vec<&'static str>>,
}

impl StyleSheets {
    pub(crate) fn new(container: &Element) -> Self {
        Self { places: RefCell::new(vec![container.clone()]), sheets: RefCell::default() }
    }

    pub(super) fn add(&self, css: &'static str) {
        if !self.sheets.borrow().iter().any(|sheet| std::ptr::eq(*sheet, css)) {
            self.sheets.borrow_mut().push(css);
            self.places.borrow().iter().for_each(|place| apply(place, css));
        }
    }

    /// Styles the tree of a teleport's target too.
    pub(crate) fn extend_to(&self, target: &Element) {
        let root = shadow_root(target);
        // A copy, as asking the browser may run a handler that renders.
        let places = self.places.borrow().clone();
        if places.iter().all(|place| shadow_root(place) != root) {
            self.places.borrow_mut().push(target.clone());
            self.sheets.borrow().iter().for_each(|css| apply(target, css));
        }
    }
}

fn apply(place: &Element, css: &'static str) {
    #[cfg(all(target_arch = "wasm32", target_os = "unknown"))]
    if place.is_browsers() {
        return crate::host::add_style_sheet_at(place.id(), css);
    }
    place.host().add_style_sheet(css);
}

fn shadow_root(element: &Element) -> Option<Object> {
    const FRAGMENT_NODE: f64 = 11.0;
    let root = element.is_browsers().then(|| element.call_object(Method("getRootNode"), &[]));
    root?.filter(|root| root.get_number(Property::NODE_TYPE) == FRAGMENT_NODE)
}
