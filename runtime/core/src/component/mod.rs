//! Components: instances, props, emits, slots, lifecycle, injection and the app.

mod app;
mod call;
mod callback;
mod current_app;
mod depth;
mod emits;
mod errors;
mod expose;
mod inject;
mod instance;
mod lifecycle;
mod models;
mod prop_binding;
pub(crate) mod props;
mod provider;
pub(crate) mod root;
mod setup;
mod slots;
mod tag;
mod tag_attributes;
mod thread_state;
mod tracing;
mod unique_id;
mod updates;

pub use app::{Application, IntoView, MountedApp, Plugin, create_app};
pub use call::{Call, Render, This};
pub use callback::{Callback, IntoCallback};
pub use current_app::{AppInstance, current_app, current_document, current_window, report_error};
pub use emits::{DomEvent, DomKey, EmitSetter};
pub use errors::on_error_captured;
pub use expose::{Exposed, component_ref, component_refs};
pub use inject::{InjectionKey, inject, inject_or, inject_or_else, provide};
pub use instance::{ComponentInstance, current_instance, in_setup};
pub(crate) use instance::{Hook, Instance};
pub(crate) use lifecycle::{add_hook, announce_activity};
pub use lifecycle::{
    on_activated, on_before_mount, on_before_unmount, on_deactivated, on_mounted, on_unmounted,
};
pub use models::{ModelGiven, ModelSetter};
pub use prop_binding::{Follow, PropSetter};
pub use setup::render_component;
pub(crate) use setup::render_with;
pub use slots::{ANY_SLOT, SlotSetter, slot_choice, with_fallback};
pub use tag::{
    Checked, Complete, Component, Given, HasDefaultSlot, HasModel, HasSlotOfAnyName, Missing,
    Names, NoDefaultSlot, NoModel, NoSlotOfAnyName, Tag, open_tag,
};
pub use tag_attributes::{AttributeKey, TagExt};
pub use tracing::RenderEvent;
pub use unique_id::use_id;
pub use updates::{on_before_update, on_render_tracked, on_render_triggered, on_updated};
