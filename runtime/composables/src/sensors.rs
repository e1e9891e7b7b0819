//! What the window knows: the mouse, its own size, media queries and idleness.

use super::{
    Document, UseTimeout, Window,
    events::{self, EventType},
    hydration::when_live,
    use_event_listener, use_timeout,
};
use motet_core::{
    current_document, current_window,
    host::{Method, Property},
    prelude::*,
};
use std::time::Duration;

/// The result of [`use_mouse`]: a distance in pixels from the document's top left corner.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct UseMouse {
    /// The distance to the right.
    pub x: ReadRef<f64>,
    /// The distance down.
    pub y: ReadRef<f64>,
}

/// Where the mouse or the first finger last was, also while dragging. It starts at zero.
#[must_use]
pub fn use_mouse() -> UseMouse {
    let (x, y) = (ref_(0.0), ref_(0.0));
    let go_to = move |page_x, page_y| {
        x.set(page_x);
        y.set(page_y);
    };
    for event in [events::MOUSEMOVE, EventType::new("dragover")] {
        use_event_listener(Window, event.passive(), move |it| go_to(it.page_x(), it.page_y()));
    }
    for event in [events::TOUCHSTART, events::TOUCHMOVE] {
        use_event_listener(Window, event.passive(), move |event| {
            if let Some(finger) = event.touches().first() {
                go_to(finger.page_x(), finger.page_y());
            }
        });
    }
    UseMouse { x: x.into(), y: y.into() }
}

/// A size in pixels: the result of [`use_window_size`] and of
/// [`use_element_size`](super::use_element_size).
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct UseSize {
    /// The width.
    pub width: ReadRef<f64>,
    /// The height.
    pub height: ReadRef<f64>,
}

/// The size of the viewport, scroll bars included. On a server it is zero.
#[must_use]
pub fn use_window_size() -> UseSize {
    let (width, height) = (ref_(0.0), ref_(0.0));
    let measure = move || {
        if let Some(window) = current_window() {
            width.set(window.get_number(Property::INNER_WIDTH));
            height.set(window.get_number(Property::INNER_HEIGHT));
        }
    };
    when_live(measure);
    use_event_listener(Window, events::RESIZE.passive(), move |_| measure());
    UseSize { width: width.into(), height: height.into() }
}

/// Whether a media query such as `(min-width: 600px)` matches. On a server it does not.
#[must_use]
pub fn use_media_query(query: impl MaybeRefOrGetter<String>) -> ReadRef<bool> {
    follow_media_query(to_ref(query))
}

fn follow_media_query(query: ReadRef<String>) -> ReadRef<bool> {
    let (matches, list) = (ref_(false), ref_(None));
    let read = move || {
        let list: Option<motet_core::host::Object> = list.get();
        matches.set(list.is_some_and(|list| list.get_bool(Property::MATCHES)));
    };
    when_live(move || {
        watch_immediate(query, move |query, _| {
            list.set(
                current_window()
                    .and_then(|it| it.call_object(Method::MATCH_MEDIA, &[query.as_str().into()])),
            );
            read();
        });
    });
    use_event_listener(list, events::CHANGE, move |_| read());
    matches.into()
}

/// The result of [`use_idle`].
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct UseIdle {
    /// Whether the user has done nothing for the whole timeout.
    pub idle: ReadRef<bool>,
    timer: UseTimeout,
}

impl UseIdle {
    /// Counts as something that the user did.
    pub fn reset(self) {
        self.timer.start();
    }
}

/// Tells when the user has not moved, pressed, scrolled, resized or come back to the tab for
/// `timeout`.
#[must_use]
pub fn use_idle(timeout: impl MaybeRefOrGetter<Duration>) -> UseIdle {
    let timer = use_timeout(timeout);
    restart_on_activity(timer);
    UseIdle { idle: timer.ready, timer }
}

fn restart_on_activity(timer: UseTimeout) {
    for name in ["mousemove", "mousedown", "resize", "keydown", "touchstart", "wheel"] {
        let event = EventType::<Event>::new(name).capture().passive();
        use_event_listener(Window, event, move |_| timer.start());
    }
    use_event_listener(Document, events::VISIBILITYCHANGE, move |_| {
        let state = current_document().and_then(|it| it.get_text(Property::VISIBILITY_STATE));
        if state.as_deref() != Some("hidden") {
            timer.start();
        }
    });
}
