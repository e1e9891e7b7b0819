//! Ready-made composables, under VueUse's names. Each ends with the scope that called it.
//!
//! They are not in the prelude, so that their names are free for your own.

#![deny(missing_docs, missing_debug_implementations)]
#![forbid(unsafe_code)]

mod async_state;
mod bus;
mod click_outside;
mod counter;
mod element;
mod event_listener;
pub mod events;
#[cfg(feature = "fetch")]
mod fetch;
mod handle;
mod history;
mod hydration;
mod listeners;
mod pacing;
pub mod rules;
mod scroll_lock;
mod sensors;
#[cfg(feature = "storage")]
mod storage;
mod surroundings;
mod target;
mod task_slot;
mod timers;
mod title;
mod until;
mod validation;

pub use async_state::{UseAsync, use_async};
pub use bus::{AnyEvent, BusListener, EventBus, use_event_bus};
pub use click_outside::{ClickOutside, on_click_outside};
pub use counter::{UseCounter, use_counter, use_counter_within, use_toggle};
pub use element::{use_element_size, use_element_visibility};
pub use event_listener::use_event_listener;
#[cfg(feature = "fetch")]
pub use fetch::{
    FetchError, HttpMethod, Request, RequestSource, Response, UseFetch, fetch_with, use_fetch,
};
pub use history::{UseRefHistory, use_ref_history};
pub use pacing::{use_debounce, use_debounce_fn, use_throttle, use_throttle_fn};
pub use pacing::{use_debounce as ref_debounced, use_throttle as ref_throttled};
pub use scroll_lock::use_scroll_lock;
pub use sensors::{
    UseIdle, UseMouse, UseSize, use_idle, use_media_query, use_mouse, use_window_size,
};
#[cfg(feature = "storage")]
pub use storage::{
    StorageError, bind_local_storage, bind_session_storage, use_local_storage, use_session_storage,
};
pub use target::{Body, Document, StopHandle, Target, Window, watch_target};
pub use timers::{
    UseInterval, UseTimeout, use_interval, use_interval_fn, use_timeout, use_timeout_fn,
};
pub use title::use_title;
pub use until::until;
pub use validation::{Field, Validation, use_validation};

/// The parts of these composables that another library can build on, as the stores do.
pub mod extend {
    #[cfg(feature = "storage")]
    pub use crate::storage::{
        link::{Apply, Format, link},
        text::without_mark,
    };
    pub use crate::{handle::Handle, listeners::Listeners, surroundings::report};
}
