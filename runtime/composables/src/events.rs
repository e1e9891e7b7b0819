//! The DOM's events, each with its type, for [`use_event_listener`](super::use_event_listener).

use motet_core::{host::ListenOptions, prelude::*};
use std::{fmt, marker::PhantomData};

/// The name of an event whose handler is given an `E`, and how to listen to it.
///
/// ```
/// use motet::{CustomEvent, composables::events::{self, EventType}};
///
/// const PICKED: EventType<CustomEvent> = EventType::new("color-picked");
/// let any_scroll = events::SCROLL.capture().passive();
/// ```
pub struct EventType<E> {
    name: &'static str,
    options: ListenOptions,
    kind: PhantomData<fn(E)>,
}

impl<E> EventType<E> {
    /// An event that this module does not list.
    pub const fn new(name: &'static str) -> Self {
        let options = ListenOptions { capture: false, once: false, passive: false };
        Self { name, options, kind: PhantomData }
    }

    /// Hears the event on its way down to the target.
    #[must_use]
    pub const fn capture(mut self) -> Self {
        self.options.capture = true;
        self
    }

    /// Hears one event only, for each object that the target names.
    #[must_use]
    pub const fn once(mut self) -> Self {
        self.options.once = true;
        self
    }

    /// Promises not to prevent the default, so that scrolling need not wait.
    #[must_use]
    pub const fn passive(mut self) -> Self {
        self.options.passive = true;
        self
    }

    /// The name, as the DOM spells it.
    pub const fn name(self) -> &'static str {
        self.name
    }

    /// The options of its listener.
    pub const fn options(self) -> ListenOptions {
        self.options
    }
}

impl<E> Clone for EventType<E> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<E> Copy for EventType<E> {}

impl<E> fmt::Debug for EventType<E> {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.debug_tuple("EventType").field(&self.name).field(&self.options).finish()
    }
}

macro_rules! events {
    ($kind:ident: $($constant:ident = $name:literal,)*) => {$(
        #[doc = concat!("`", $name, "`")]
        pub const $constant: EventType<$kind> = EventType::new($name);
    )*};
}

events! { Event:
    BEFOREUNLOAD = "beforeunload", CANCEL = "cancel", CHANGE = "change", CLOSE = "close",
    ERROR = "error", FULLSCREENCHANGE = "fullscreenchange", HASHCHANGE = "hashchange",
    INVALID = "invalid", LOAD = "load", OFFLINE = "offline", ONLINE = "online",
    PAGEHIDE = "pagehide", PAGESHOW = "pageshow", POPSTATE = "popstate", RESET = "reset",
    RESIZE = "resize", SCROLL = "scroll", SCROLLEND = "scrollend", SELECT = "select",
    SELECTIONCHANGE = "selectionchange", STORAGE = "storage", TOGGLE = "toggle",
    VISIBILITYCHANGE = "visibilitychange",
}

events! { MouseEvent:
    AUXCLICK = "auxclick", CLICK = "click", CONTEXTMENU = "contextmenu", DBLCLICK = "dblclick",
    MOUSEDOWN = "mousedown", MOUSEENTER = "mouseenter", MOUSELEAVE = "mouseleave",
    MOUSEMOVE = "mousemove", MOUSEOUT = "mouseout", MOUSEOVER = "mouseover", MOUSEUP = "mouseup",
}

events! { PointerEvent:
    POINTERCANCEL = "pointercancel", POINTERDOWN = "pointerdown", POINTERENTER = "pointerenter",
    POINTERLEAVE = "pointerleave", POINTERMOVE = "pointermove", POINTEROUT = "pointerout",
    POINTEROVER = "pointerover", POINTERUP = "pointerup",
}

events! { TouchEvent:
    TOUCHCANCEL = "touchcancel", TOUCHEND = "touchend", TOUCHMOVE = "touchmove",
    TOUCHSTART = "touchstart",
}

events! { WheelEvent:
    WHEEL = "wheel",
}

events! { DragEvent:
    DRAG = "drag", DRAGEND = "dragend", DRAGENTER = "dragenter", DRAGLEAVE = "dragleave",
    DRAGOVER = "dragover", DRAGSTART = "dragstart", DROP = "drop",
}

events! { KeyboardEvent:
    KEYDOWN = "keydown", KEYUP = "keyup",
}

events! { FocusEvent:
    BLUR = "blur", FOCUS = "focus", FOCUSIN = "focusin", FOCUSOUT = "focusout",
}

events! { InputEvent:
    BEFOREINPUT = "beforeinput", INPUT = "input",
}

events! { CompositionEvent:
    COMPOSITIONEND = "compositionend", COMPOSITIONSTART = "compositionstart",
    COMPOSITIONUPDATE = "compositionupdate",
}

events! { SubmitEvent:
    SUBMIT = "submit",
}

events! { ClipboardEvent:
    COPY = "copy", CUT = "cut", PASTE = "paste",
}

events! { AnimationEvent:
    ANIMATIONEND = "animationend", ANIMATIONITERATION = "animationiteration",
    ANIMATIONSTART = "animationstart",
}

events! { TransitionEvent:
    TRANSITIONCANCEL = "transitioncancel", TRANSITIONEND = "transitionend",
    TRANSITIONRUN = "transitionrun", TRANSITIONSTART = "transitionstart",
}
