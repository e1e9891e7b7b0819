//! Events that a test makes up.

use std::rc::Rc;

use crate::memory::{EventState, usual_init};
use motet_core::host::{EventInit, Property, Value};

/// A key that can be held during an event.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum SystemKey {
    /// Control.
    Ctrl,
    /// Shift.
    Shift,
    /// Alt, or Option.
    Alt,
    /// Command, or the Windows key.
    Meta,
}

/// An event to [trigger](super::TestElement::trigger). Where it needs no detail, its name will do.
///
/// ```
/// use motet::testing::{SystemKey, TestEvent};
///
/// let save = TestEvent::new("keydown").key("s").holding(SystemKey::Ctrl);
/// let right_button = TestEvent::new("mousedown").button(2);
/// ```
#[derive(Clone, Debug)]
#[must_use]
pub struct TestEvent {
    name: String,
    init: EventInit,
    fields: Vec<(String, Value)>,
}

impl TestEvent {
    /// An event that bubbles and can be cancelled if a browser's event of that name can.
    pub fn new(name: &str) -> Self {
        let event = Self { name: name.to_owned(), init: usual_init(name), fields: Vec::new() };
        if name == "contextmenu" {
            event.button(2)
        } else if name.ends_with("click")
            || name.starts_with("mouse")
            || name.starts_with("pointer")
        {
            event.button(0)
        } else {
            event
        }
    }

    /// Sets the key of a keyboard event, such as `a` or `Enter`.
    pub fn key(self, key: &str) -> Self {
        self.property(Property::KEY, key)
    }

    /// Sets the button of a mouse event: 0 is the main one, 1 the middle and 2 the secondary.
    pub fn button(self, button: i32) -> Self {
        self.property(Property::BUTTON, button)
    }

    /// Sets where a mouse event happens, in a page that is not scrolled.
    pub fn at(self, x: f64, y: f64) -> Self {
        let sides = [
            (Property::CLIENT_X, x),
            (Property::CLIENT_Y, y),
            (Property::PAGE_X, x),
            (Property::PAGE_Y, y),
        ];
        sides.into_iter().fold(self, |event, (property, value)| event.property(property, value))
    }

    /// Holds a key down. Call it once for each.
    pub fn holding(self, key: SystemKey) -> Self {
        let property = match key {
            SystemKey::Ctrl => Property::CTRL_KEY,
            SystemKey::Shift => Property::SHIFT_KEY,
            SystemKey::Alt => Property::ALT_KEY,
            SystemKey::Meta => Property::META_KEY,
        };
        self.property(property, true)
    }

    /// Sets whether the target's ancestors hear it.
    pub fn bubbles(mut self, bubbles: bool) -> Self {
        self.init.bubbles = bubbles;
        self
    }

    /// Sets whether a listener can prevent its default.
    pub fn cancelable(mut self, cancelable: bool) -> Self {
        self.init.cancelable = cancelable;
        self
    }

    /// Sets any other property to a boolean, a number or a string.
    pub fn property(mut self, property: Property<'_>, value: impl Into<Value>) -> Self {
        self.fields.push((property.0.to_owned(), value.into()));
        self
    }

    pub(super) fn build(self) -> Rc<EventState> {
        let event = EventState::new(&self.name, self.init);
        for (name, value) in self.fields {
            event.fields.set(Property(&name), value);
        }
        event
    }
}

impl From<&str> for TestEvent {
    fn from(name: &str) -> Self {
        Self::new(name)
    }
}
