//! The DOM's `Event`, and what its kinds share.

use std::fmt;
use std::ops::Deref;

use super::{Element, Object};
use crate::host::Method;

/// Something that happened on the page. It derefs to an [`Object`] for what it does not mirror.
#[derive(Clone, PartialEq, Eq)]
pub struct Event(Object);

/// How an event made by [`Element::dispatch_event`] travels.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct EventInit {
    /// The target's ancestors hear it too.
    pub bubbles: bool,
    /// A listener can prevent its default.
    pub cancelable: bool,
}

/// [`Event`] or one of its kinds, such as [`MouseEvent`](super::MouseEvent).
pub trait EventKind {
    /// Views `event` as this kind. Nothing is checked: what it lacks reads as zero, `false` or empty.
    fn from_event(event: Event) -> Self;
}

impl EventKind for Event {
    fn from_event(event: Event) -> Self {
        event
    }
}

impl Event {
    getters! {
        /// Its name, such as `click`.
        type_ -> String = get_string(TYPE);
        /// The element that it happened to.
        target -> Option<Element> = get_element(TARGET);
        /// The element whose listener is running.
        current_target -> Option<Element> = get_element(CURRENT_TARGET);
        /// Whether the target's ancestors hear it.
        bubbles -> bool = get_bool(BUBBLES);
        /// Whether its default can be prevented.
        cancelable -> bool = get_bool(CANCELABLE);
        /// Whether a listener has prevented its default.
        default_prevented -> bool = get_bool(DEFAULT_PREVENTED);
    }

    /// Keeps the host from acting on it, as by following a link or submitting a form.
    pub fn prevent_default(&self) {
        self.invoke(Method::PREVENT_DEFAULT, &[]);
    }

    /// Keeps it from reaching further elements.
    pub fn stop_propagation(&self) {
        self.invoke(Method::STOP_PROPAGATION, &[]);
    }

    /// Keeps it from reaching further listeners, those of this element included.
    pub fn stop_immediate_propagation(&self) {
        self.invoke(Method::STOP_IMMEDIATE_PROPAGATION, &[]);
    }

    /// The web-sys event.
    ///
    /// # Panics
    ///
    /// If it belongs to a custom renderer.
    #[cfg(all(target_arch = "wasm32", target_os = "unknown", feature = "web-sys"))]
    pub fn raw(&self) -> web_sys::Event {
        wasm_bindgen::JsCast::unchecked_into(self.0.raw())
    }
}

impl Deref for Event {
    type Target = Object;

    fn deref(&self) -> &Object {
        &self.0
    }
}

/// How a host makes the event that it [dispatches](crate::host::Listener::dispatch).
impl From<Object> for Event {
    fn from(object: Object) -> Self {
        Self(object)
    }
}

impl fmt::Debug for Event {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.debug_tuple("Event").field(&self.type_()).finish()
    }
}

/// Defines a kind of event, given its parent and then its further ancestors.
macro_rules! event_kind {
    ($(#[$doc:meta])* $name:ident: $parent:ident $(, $ancestor:ident)*) => {
        $(#[$doc])*
        #[derive(Clone, Debug, PartialEq, Eq)]
        pub struct $name($parent);

        impl $crate::host::EventKind for $name {
            fn from_event(event: $crate::host::Event) -> Self {
                Self($crate::host::EventKind::from_event(event))
            }
        }

        impl std::ops::Deref for $name {
            type Target = $parent;

            fn deref(&self) -> &$parent {
                &self.0
            }
        }

        impl From<$name> for $parent {
            fn from(event: $name) -> Self {
                event.0
            }
        }

        $(impl From<$name> for $ancestor {
            fn from(event: $name) -> Self {
                event.0.into()
            }
        })*
    };
}

/// Defines the methods that tell which system keys were held.
macro_rules! held_keys {
    () => {
        getters! {
            /// Whether Control was held.
            ctrl_key -> bool = get_bool(CTRL_KEY);
            /// Whether Shift was held.
            shift_key -> bool = get_bool(SHIFT_KEY);
            /// Whether Alt or Option was held.
            alt_key -> bool = get_bool(ALT_KEY);
            /// Whether Command or the Windows key was held.
            meta_key -> bool = get_bool(META_KEY);
        }
    };
}

pub(super) use {event_kind, held_keys};
