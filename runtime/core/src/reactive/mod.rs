//! Refs, computeds, watchers, scopes and the scheduler. Nothing here knows of the DOM.

#[allow(missing_debug_implementations)]
mod access;
#[allow(missing_debug_implementations, missing_docs)]
mod any_error;
mod callbacks;
mod computed;
mod custom_ref;
mod editing;
mod effect;
mod error;
mod event_loop;
mod formats;
mod graph;
mod handler;
mod held_handles;
mod inspect;
mod links;
#[allow(missing_debug_implementations, reason = "only generated code sees it")]
mod loop_variable;
mod maybe_ref;
mod node;
mod object;
mod old_values;
mod ownership;
mod pause;
mod pending_work;
mod propagate;
pub mod reentrant;
mod refs;
mod retain;
mod same_value;
mod scheduler;
mod scope;
#[cfg(feature = "serde")]
mod serde;
mod shared;
mod source;
mod stored_value;
mod suspense_boundary;
mod task;
mod thread_state;
mod traverse;
#[allow(missing_debug_implementations)]
mod value_cell;
mod wait;
mod wake_queue;
mod watch;
mod watch_source;

pub use access::{Access, Lacking, ReadOnly, Snapshot, Usual};
pub use any_error::AnyError;
pub use callbacks::{Completion, EffectFn, HookFn, StartedFuture, WatchFn, WatchImmediateFn};
pub use computed::{computed, computed_always, computed_with_previous, writable_computed};
pub use custom_ref::{Tracker, custom_ref};
pub use error::{Error, Outcome};
#[cfg(not(all(target_arch = "wasm32", target_os = "unknown")))]
pub use event_loop::flush;
#[cfg(not(all(target_arch = "wasm32", target_os = "unknown")))]
pub use event_loop::{EventLoop, advance, pending_timers, take_console};
#[cfg(not(all(target_arch = "wasm32", target_os = "unknown")))]
pub use graph::live_nodes;
pub use maybe_ref::{MaybeRefOrGetter, Plain, plain, to_ref, to_value};
pub use object::{
    Entries, GetRefs, Handles, Members, Reactive, ReactiveKey, ReactiveMap, ReactiveSet,
    ReactiveVec, ReadOnlyRefs, Refs, SetRefs, derive, reactive, readonly,
};
pub use pending_work::is_server;
pub use refs::{ReadRef, Ref, RefsStayOnTheirThread, ref_, variable};
pub use scope::{
    EffectScope, current_scope, detached_scope, effect_scope, on_scope_dispose, untracked,
};
pub use shared::Shared;
pub use source::Source;
pub use stored_value::StoredValue;
pub use task::{Task, spawn};
pub use traverse::{Traversal, Traverse};
pub use value_cell::Slot;
pub use wait::{Wait, next_frame, next_tick, sleep};
pub use watch::{
    Flush, WatchHandle, on_watcher_cleanup, watch, watch_effect, watch_immediate,
    watch_post_effect, watch_sync_effect,
};
pub use watch_source::{Deep, WatchSource, deep, depth};
pub use {held_handles::Holds, retain::Parts};

pub(crate) use computed::{forwarding, with_draft};
pub(crate) use editing::{for_edit, is_for_edit};
pub(crate) use effect::{Effect, EffectRun, end_tracking, render_effect, start_rendering};
pub(crate) use error::{check, log_unhandled, message, route_errors};
pub(crate) use event_loop::{Timer, warn};
pub(crate) use handler::{continue_handler, run_handler};
pub(crate) use held_handles::holds_nothing;
pub(crate) use inspect::log_writes;
pub(crate) use loop_variable::LoopVariable;
pub(crate) use node::{Change, Code, Erased, Id, Stage, broken};
pub(crate) use ownership::stop_scopes;
pub(crate) use pause::FrozenRenders;
pub use pending_work::{PendingWork, pending_work};
#[cfg(all(feature = "ssr", not(target_arch = "wasm32")))]
pub use pending_work::{as_server, pending_places};
pub use same_value::is_same;
pub use scheduler::is_hydrating;
pub(crate) use scheduler::{
    RenderObserver, observe_renders, queue_post, queue_post_first, run_jobs,
};
pub(crate) use scheduler::{dirty_renders, is_busy};
pub(crate) use scope::{on_stop, template_scope};
pub(crate) use suspense_boundary::{SuspenseBoundary, hold_post_effects, queue_when_shown};
pub use task::{Uninterrupted, wait_idly};
pub(crate) use thread_state::ON_SPAWN;
#[cfg(all(target_arch = "wasm32", target_os = "unknown"))]
pub(crate) use {event_loop::log_error, scheduler::before_post};
#[cfg(all(feature = "hydrate", target_arch = "wasm32"))]
pub(crate) use {
    pending_work::{finished, pending_places},
    scheduler::PostHold,
};

/// Makes a struct with an `id` a `Copy` handle that compares by identity, whatever its `T` is.
macro_rules! handle_traits {
    ($handle:ident) => {
        $crate::reactive::handle_traits!($handle<T>);
    };
    ($handle:ident<$($parameter:ident),+>) => {
        impl<$($parameter),+> Clone for $handle<$($parameter),+> {
            fn clone(&self) -> Self {
                *self
            }
        }

        impl<$($parameter),+> Copy for $handle<$($parameter),+> {}

        impl<$($parameter),+> PartialEq for $handle<$($parameter),+> {
            fn eq(&self, other: &Self) -> bool {
                self.id == other.id
            }
        }

        impl<$($parameter),+> Eq for $handle<$($parameter),+> {}

        impl<$($parameter),+> std::hash::Hash for $handle<$($parameter),+> {
            fn hash<H: std::hash::Hasher>(&self, state: &mut H) {
                self.id.to_bits().hash(state);
            }
        }
    };
}
use handle_traits;

/// Calls a macro with the type parameters and indices of each tuple that motet supports.
macro_rules! for_tuples {
    ($implement:ident) => {
        $implement! {
            (A 0)
            (A 0, B 1)
            (A 0, B 1, C 2)
            (A 0, B 1, C 2, D 3)
            (A 0, B 1, C 2, D 3, E 4)
            (A 0, B 1, C 2, D 3, E 4, F 5)
            (A 0, B 1, C 2, D 3, E 4, F 5, G 6)
            (A 0, B 1, C 2, D 3, E 4, F 5, G 6, H 7)
        }
    };
}
use for_tuples;
