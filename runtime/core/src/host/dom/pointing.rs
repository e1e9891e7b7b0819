//! The events of mice, pens and fingers.

use super::event::{event_kind, held_keys};
use super::{DataTransfer, Element, Event, Object};
use crate::host::Property;

event_kind! {
    /// The mouse moved, or one of its buttons did. Distances are in CSS pixels.
    MouseEvent: Event
}

impl MouseEvent {
    held_keys!();
    getters! {
        /// The button that changed: 0 is the main one, 1 the middle and 2 the secondary.
        button -> i32 = get_integer(BUTTON);
        /// The buttons that are held, a bit each.
        buttons -> i32 = get_integer(BUTTONS);
        /// How many clicks there have been in quick succession.
        detail -> i32 = get_integer(DETAIL);
        /// The distance from the left of the viewport.
        client_x -> f64 = get_number(CLIENT_X);
        /// The distance from the top of the viewport.
        client_y -> f64 = get_number(CLIENT_Y);
        /// The distance from the left of the document.
        page_x -> f64 = get_number(PAGE_X);
        /// The distance from the top of the document.
        page_y -> f64 = get_number(PAGE_Y);
        /// The distance from the left of the screen.
        screen_x -> f64 = get_number(SCREEN_X);
        /// The distance from the top of the screen.
        screen_y -> f64 = get_number(SCREEN_Y);
        /// The distance from the left of the target.
        offset_x -> f64 = get_number(OFFSET_X);
        /// The distance from the top of the target.
        offset_y -> f64 = get_number(OFFSET_Y);
        /// How far it moved to the right since the last event.
        movement_x -> f64 = get_number(MOVEMENT_X);
        /// How far it moved down since the last event.
        movement_y -> f64 = get_number(MOVEMENT_Y);
        /// The element that it came from or goes to.
        related_target -> Option<Element> = get_element(RELATED_TARGET);
    }
}

event_kind! {
    /// A mouse, a pen or a finger acted.
    PointerEvent: MouseEvent, Event
}

impl PointerEvent {
    getters! {
        /// Tells it from the other pointers that are active.
        pointer_id -> i32 = get_integer(POINTER_ID);
        /// `mouse`, `pen` or `touch`.
        pointer_type -> String = get_string(POINTER_TYPE);
        /// Whether it is the first active pointer of its type.
        is_primary -> bool = get_bool(IS_PRIMARY);
        /// How hard it presses, from 0 to 1.
        pressure -> f64 = get_number(PRESSURE);
        /// The width of the contact.
        width -> f64 = get_number(WIDTH);
        /// The height of the contact.
        height -> f64 = get_number(HEIGHT);
    }
}

event_kind! {
    /// A wheel turned, or a touchpad scrolled.
    WheelEvent: MouseEvent, Event
}

impl WheelEvent {
    getters! {
        /// The amount to the right.
        delta_x -> f64 = get_number(DELTA_X);
        /// The amount downwards.
        delta_y -> f64 = get_number(DELTA_Y);
        /// The amount in depth.
        delta_z -> f64 = get_number(DELTA_Z);
        /// The unit of the amounts: 0 is pixels, 1 lines and 2 pages.
        delta_mode -> i32 = get_integer(DELTA_MODE);
    }
}

event_kind! {
    /// A step of drag and drop.
    DragEvent: MouseEvent, Event
}

impl DragEvent {
    /// What is being dragged.
    pub fn data_transfer(&self) -> Option<DataTransfer> {
        self.get_object(Property::DATA_TRANSFER).map(DataTransfer)
    }
}

event_kind! {
    /// Fingers touched the screen, moved on it or left it.
    TouchEvent: Event
}

impl TouchEvent {
    held_keys!();
    getters! {
        /// Every finger on the screen.
        touches -> Vec<Touch> = get_touches(TOUCHES);
        /// The fingers that started on the target.
        target_touches -> Vec<Touch> = get_touches(TARGET_TOUCHES);
        /// The fingers that this event is about.
        changed_touches -> Vec<Touch> = get_touches(CHANGED_TOUCHES);
    }

    fn get_touches(&self, property: Property<'_>) -> Vec<Touch> {
        self.get_object(property).iter().flat_map(Object::items).map(Touch).collect()
    }
}

/// One finger of a [`TouchEvent`].
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Touch(Object);

impl Touch {
    getters! {
        /// Stays the same while the finger is down.
        identifier -> i32 = get_integer(IDENTIFIER);
        /// The distance from the left of the viewport.
        client_x -> f64 = get_number(CLIENT_X);
        /// The distance from the top of the viewport.
        client_y -> f64 = get_number(CLIENT_Y);
        /// The distance from the left of the document.
        page_x -> f64 = get_number(PAGE_X);
        /// The distance from the top of the document.
        page_y -> f64 = get_number(PAGE_Y);
    }
}

impl std::ops::Deref for Touch {
    type Target = Object;

    fn deref(&self) -> &Object {
        &self.0
    }
}
