//! The kinds of event that no pointing device causes.

use super::event::{event_kind, held_keys};
use super::{Element, Event, Object};
use crate::host::{Method, Property, Value};

event_kind! {
    /// A key went down or up.
    KeyboardEvent: Event
}

impl KeyboardEvent {
    held_keys!();
    getters! {
        /// What the key means, such as `a` or `Enter`.
        key -> String = get_string(KEY);
        /// Which physical key it is, such as `KeyA`.
        code -> String = get_string(CODE);
        /// Whether it repeats because the key is held.
        repeat -> bool = get_bool(REPEAT);
        /// Whether an input method is composing text.
        is_composing -> bool = get_bool(IS_COMPOSING);
    }
}

event_kind! {
    /// A field's content changes.
    InputEvent: Event
}

impl InputEvent {
    getters! {
        /// The inserted text.
        data -> Option<String> = get_text(DATA);
        /// The kind of edit, such as `insertText`.
        input_type -> String = get_string(INPUT_TYPE);
        /// Whether an input method is composing text.
        is_composing -> bool = get_bool(IS_COMPOSING);
    }
}

event_kind! {
    /// An element gains or loses the focus.
    FocusEvent: Event
}

impl FocusEvent {
    getters! {
        /// The element at the other end of the move.
        related_target -> Option<Element> = get_element(RELATED_TARGET);
    }
}

event_kind! {
    /// An input method starts, goes on with or ends composing text.
    CompositionEvent: Event
}

impl CompositionEvent {
    getters! {
        /// The text being composed.
        data -> String = get_string(DATA);
    }
}

event_kind! {
    /// A form is submitted.
    SubmitEvent: Event
}

impl SubmitEvent {
    getters! {
        /// The button that submitted it.
        submitter -> Option<Element> = get_element(SUBMITTER);
    }
}

event_kind! {
    /// Something is cut, copied or pasted.
    ClipboardEvent: Event
}

impl ClipboardEvent {
    /// What is on its way to or from the clipboard.
    pub fn clipboard_data(&self) -> Option<DataTransfer> {
        self.get_object(Property::CLIPBOARD_DATA).map(DataTransfer)
    }
}

/// The data that is dragged, or that passes through the clipboard.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct DataTransfer(pub(super) Object);

impl DataTransfer {
    /// The data in a format such as `text/plain`, which is empty if there is none.
    pub fn get_data(&self, format: &str) -> String {
        self.0.invoke(Method::GET_DATA, &[format.into()]).into_text().unwrap_or_default()
    }

    /// Sets the data in a format.
    pub fn set_data(&self, format: &str, data: &str) {
        self.0.invoke(Method::SET_DATA, &[format.into(), data.into()]);
    }
}

impl std::ops::Deref for DataTransfer {
    type Target = Object;

    fn deref(&self) -> &Object {
        &self.0
    }
}

event_kind! {
    /// A CSS animation starts, repeats or ends.
    AnimationEvent: Event
}

impl AnimationEvent {
    getters! {
        /// The name of its keyframes.
        animation_name -> String = get_string(ANIMATION_NAME);
        /// How long it has run, in seconds.
        elapsed_time -> f64 = get_number(ELAPSED_TIME);
    }
}

event_kind! {
    /// A CSS transition starts or ends.
    TransitionEvent: Event
}

impl TransitionEvent {
    getters! {
        /// The CSS property that changes.
        property_name -> String = get_string(PROPERTY_NAME);
        /// How long it has run, in seconds.
        elapsed_time -> f64 = get_number(ELAPSED_TIME);
    }
}

event_kind! {
    /// An event that a script or a custom element made.
    CustomEvent: Event
}

impl CustomEvent {
    getters! {
        /// What it carries, if that is a boolean, a number or a string.
        detail -> Value = get_primitive(DETAIL);
        /// What it carries, if that is an object.
        detail_object -> Option<Object> = get_object(DETAIL);
    }
}
