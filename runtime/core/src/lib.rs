//! The core of motet: reactivity, components and their lifecycle, injection, and drawing on a host.
//!
//! An app depends on `motet`, which re-exports all of this. A library that needs none of motet's
//! other libraries may depend on this crate alone: the macros work with either.

#![deny(missing_docs, missing_debug_implementations)]
#![forbid(unsafe_code)]

extern crate self as motet;

mod builtin;
mod component;
pub mod extend;
pub mod host;
mod hydrate;
// In errors, rustc spells out the path of whatever is inside a hidden module, but not of what is
// behind a hidden re-export.
#[path = ""]
mod macros {
    pub mod codegen;
}
mod reactive;
// Nearly all that is `pub` in it is for generated code. Its API denies these lints again.
#[allow(missing_docs, missing_debug_implementations)]
mod view;

pub use builtin::{ComponentNames, TeleportTarget, TransitionDuration};
pub use component::{
    AppInstance, current_app, current_document, current_window, in_setup, report_error, use_id,
};
pub use component::{ComponentInstance, IntoCallback, IntoView, MountedApp, RenderEvent};
#[doc(hidden)]
pub use macros::codegen as __private;
#[doc(inline)]
pub use prelude::*;
pub use reactive::{
    Deep, EffectFn, Entries, Error, GetRefs, Handles, HookFn, Members, Outcome, Plain, ReactiveKey,
    ReadOnlyRefs, SetRefs, Tracker, Traversal, Traverse, Wait, WatchFn, WatchImmediateFn,
    WatchSource, is_server,
};
pub use view::Trusted;

/// What a component or a composable needs.
pub mod prelude {
    pub use crate::reactive::{
        EffectScope, Flush, MaybeRefOrGetter, Reactive, ReactiveMap, ReactiveSet, ReactiveVec,
        ReadRef, Ref, Refs, Shared, Task, WatchHandle, computed, computed_always,
        computed_with_previous, current_scope, custom_ref, deep, depth, detached_scope,
        effect_scope, next_frame, next_tick, on_scope_dispose, on_watcher_cleanup, plain, reactive,
        readonly, ref_, sleep, spawn, to_ref, to_value, untracked, watch, watch_effect,
        watch_immediate, watch_post_effect, watch_sync_effect, writable_computed,
    };
    pub use crate::view::directive::{Directive, DirectiveBinding};
    pub use crate::{
        builtin::{KeepAlive, Suspense, Teleport, TransitionMode, TransitionType},
        component::{
            Application, Callback, Component, Exposed, InjectionKey, Plugin, component_ref,
            component_refs, create_app, current_instance, inject, inject_or, inject_or_else,
            on_activated, on_before_mount, on_before_unmount, on_before_update, on_deactivated,
            on_error_captured, on_mounted, on_render_tracked, on_render_triggered, on_unmounted,
            on_updated, provide,
        },
        host::{
            AnimationEvent, ClipboardEvent, CompositionEvent, CustomEvent, DragEvent, Element,
            Event, FocusEvent, InputEvent, KeyboardEvent, MouseEvent, PointerEvent, SubmitEvent,
            TouchEvent, TransitionEvent, WheelEvent,
        },
        view::{View, element_ref, element_refs},
    };
    pub use motet_macros::{Reactive, component, composable, view};
}
