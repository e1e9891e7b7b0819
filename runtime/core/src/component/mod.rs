//! Components: instances, props, emits, slots, lifecycle, injection and the app.

mod app;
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
mod tracing;
mod unique_id;
mod updates;

pub use app::{Application, IntoView, MountedApp, Plugin, create_app};
pub use callback::{Callback, IntoCallback};
pub use current_app::{AppInstance, current_app, current_document, current_window, report_error};
pub use emits::{DomEvent, DomKey, EmitSetter};
pub use errors::on_error_captured;
pub use expose::{Exposed, component_ref, component_refs};
pub use inject::{InjectionKey, inject, inject_or, inject_or_else, provide};
pub(crate) use instance::Instance;
pub use instance::{ComponentInstance, current_instance, in_setup};
pub(crate) use lifecycle::{Hook, add_hook, announce_activity};
pub use lifecycle::{
    on_activated, on_before_mount, on_before_unmount, on_deactivated, on_mounted, on_unmounted,
};
pub use models::{ModelGiven, ModelSetter};
pub use prop_binding::{Follow, PropSetter};
pub(crate) use setup::render_with;
pub use setup::{Render, This, render_component};
pub use slots::{ANY_SLOT, SlotSetter, slot_choice, with_fallback};
pub use tag::{
    AttributeKey, Call, Checked, Complete, Component, Given, HasDefaultSlot, HasModel,
    HasSlotOfAnyName, Missing, Names, NoDefaultSlot, NoModel, NoSlotOfAnyName, Tag, TagExt,
    open_tag,
};
pub use tracing::{RenderEvent, on_render_tracked, on_render_triggered};
pub use unique_id::use_id;
pub use updates::{on_before_update, on_updated};
