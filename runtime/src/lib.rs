//! Vue 3's Composition API for Rust.
//!
//! [`component!`] compiles a setup body and a template into Rust that clones a static skeleton and
//! updates single nodes. There is no virtual DOM.
//!
//! ```
//! use motet::prelude::*;
//!
//! component! {
//!     Counter {
//!         props { label: String, step: i32 = 1 }
//!
//!         setup {
//!             let count = ref_(0);
//!             let doubled = computed(|| count.value * 2);
//!         }
//!
//!         template {
//!             <button @click={count += step}>{{ label }}: {{ count }}</button>
//!             <p v-if={doubled > 10}>Twice that is {{ doubled }}.</p>
//!         }
//!
//!         style scoped { "button { font-weight: bold }" }
//!     }
//! }
//!
//! // In a browser: create_app(view! { <Counter label="Clicks" /> }).mount("#app");
//! let page = motet::testing::mount(view! { <Counter label="Clicks" :step={6} /> });
//! page.find("button").click();
//! assert_eq!(page.find("p").text(), "Twice that is 12.");
//! ```
//!
//! Everything reactive is a ref: state, computeds, props, models, loop variables and slot
//! arguments. In `setup` and in a [`macro@composable`] it is read and written through `.value`, in
//! a template `.value` is implied, and other code calls [`Ref::get`] and [`Ref::set`].
//!
//! | For | Start at |
//! |---|---|
//! | state | [`ref_`], [`computed`], [`watch`], [`reactive()`] |
//! | components | [`component!`], [`view!`], [`on_mounted`], [`provide`], [`create_app`] |
//! | built-in components | [`Transition`], [`KeepAlive`], [`Teleport`], [`Suspense`] |
//! | listeners, timers, fetching and storage | [`composables`] |
//! | tests with no browser | `testing`, on native targets |
//! | custom renderers | [`host`] |
//!
//! The manual is in the repository's `docs` folder.
//!
//! # Features
//!
//! Only `web-sys` is on by default.
//!
//! | Feature | Adds |
//! |---|---|
//! | `router` | The module `router`. |
//! | `store` | The module `store` and `#[store]`. It turns on `storage`. |
//! | `fetch` | `composables::use_fetch` and `Request`. |
//! | `storage` | `composables::use_local_storage` and its kin. |
//! | `serde` | `Serialize` and `Deserialize` for refs and reactive objects. |
//! | `web-sys` | `raw()` on an element or an event, in a browser. |
//! | `ssr` | Rendering to HTML, in the module `ssr`. |
//! | `hydrate` | `Application::hydrate`, which adopts that HTML in a browser. |

#![deny(missing_docs, missing_debug_implementations)]

extern crate self as motet;

mod builtin;
mod component;
pub mod composables;
pub mod host;
// In errors, rustc spells out the path of whatever is inside a hidden module, but not of what is
// behind a hidden re-export.
#[path = ""]
mod macros {
    pub mod private;
}
mod reactive;
#[cfg(feature = "router")]
pub mod router;
#[cfg(any(feature = "ssr", feature = "hydrate"))]
pub mod ssr;
#[cfg(feature = "store")]
pub mod store;
#[cfg(not(all(target_arch = "wasm32", target_os = "unknown")))]
pub mod testing;
mod transfer;
// Nearly all that is `pub` in it is for generated code. Its API denies these lints again.
#[allow(missing_docs, missing_debug_implementations)]
mod view;

pub use builtin::{ComponentNames, TeleportTarget, TransitionDuration};
pub use component::{
    AppInstance, current_app, current_document, current_window, in_setup, report_error,
};
pub use component::{ComponentInstance, IntoCallback, IntoView, MountedApp, RenderEvent};
#[doc(hidden)]
pub use macros::private as __private;
#[cfg(feature = "store")]
pub use motet_macros::store;
#[doc(inline)]
pub use prelude::*;
pub use reactive::{
    Deep, Entries, Error, GetRefs, Handles, Members, Outcome, Plain, ReactiveKey, SetRefs, Tracker,
    Traversal, Traverse, Wait, WatchSource, is_server,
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
        builtin::{
            KeepAlive, Suspense, Teleport, Transition, TransitionDone, TransitionGroup,
            TransitionMode, TransitionType,
        },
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
