//! Thin mirrors of the DOM's types, which work on every host.

/// Defines methods that each read one property, through the named reader of [`Object`].
macro_rules! getters {
    ($($(#[$doc:meta])* $name:ident -> $type:ty = $reader:ident($property:ident);)*) => {$(
        $(#[$doc])*
        pub fn $name(&self) -> $type {
            self.$reader($crate::host::Property::$property)
        }
    )*};
}

mod element;
mod event;
mod event_kinds;
mod object;
mod pointing;
mod styling;

pub(crate) use element::query;
pub use element::{Element, Rect};
pub use event::{Event, EventInit, EventKind};
pub use event_kinds::{
    AnimationEvent, ClipboardEvent, CompositionEvent, CustomEvent, DataTransfer, FocusEvent,
    InputEvent, KeyboardEvent, SubmitEvent, TransitionEvent,
};
pub use object::Object;
pub use pointing::{DragEvent, MouseEvent, PointerEvent, Touch, TouchEvent, WheelEvent};
pub use styling::{ClassList, ComputedStyle, InlineStyle};
