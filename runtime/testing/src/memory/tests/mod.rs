//! The expected values are Chromium's.

mod events;
mod focus;
mod forms;
mod markup;
mod selectors;
mod tree;

use std::cell::RefCell;
use std::rc::Rc;

use crate::Page;
use motet_core::effect_scope;
use motet_core::host::{Element, ListenOptions, Object, Property};

/// A page of `html`, on which `set_up` has run in a scope that stops at unmounting.
fn page_with(html: &str, set_up: impl FnOnce(&Element)) -> Page {
    Page::new(&crate::Tab::new(), |_, app| {
        let scope = effect_scope();
        app.set(Property::INNER_HTML, html);
        scope.run(|| set_up(&app));
        Box::new(move || {
            scope.stop();
            app.set_text_content("");
        })
    })
}

fn page(html: &str) -> Page {
    page_with(html, |_| {})
}

/// A page whose window logs the named events on their way down, as `name@tag`.
fn watched(html: &str, events: &str) -> (Page, Log) {
    let log = Log::default();
    let page = page_with(html, |app| {
        for name in events.split(' ') {
            let log = log.clone();
            Object::window(app.host()).listen(name, CAPTURE, move |event| {
                log.push(&format!("{}@{}", event.type_(), event.target().unwrap().local_name()));
            });
        }
    });
    (page, log)
}

const PLAIN: ListenOptions = ListenOptions { capture: false, once: false, passive: false };
const CAPTURE: ListenOptions = ListenOptions { capture: true, ..PLAIN };

#[derive(Clone, Default)]
struct Log(Rc<RefCell<Vec<String>>>);

impl Log {
    fn push(&self, line: &str) {
        self.0.borrow_mut().push(line.to_owned());
    }

    fn take(&self) -> String {
        self.0.take().join(" ")
    }

    fn hear(&self, object: &Object, event: &str, options: ListenOptions, line: &'static str) {
        let log = self.clone();
        object.listen(event, options, move |_| log.push(line));
    }
}
