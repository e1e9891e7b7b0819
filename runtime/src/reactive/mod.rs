//! Refs, computeds, watchers, scopes and the scheduler. Nothing here knows of the DOM.

mod access;
mod computed;
mod effect;
mod error;
mod event_loop;
mod graph;
mod kept;
mod object;
mod propagate;
mod refs;
mod scheduler;
mod scope;
mod slot;
mod source;
mod task;
mod traverse;
mod watch;
mod watch_source;

pub use access::{Access, ReadOnly, Snapshot};
pub use computed::{computed, computed_always, computed_with_previous, writable_computed};
pub use error::{Error, Outcome};
pub use event_loop::flush;
#[cfg(not(all(target_arch = "wasm32", target_os = "unknown")))]
pub use event_loop::{advance, pending_timers, take_console};
pub use graph::live_nodes;
pub use kept::Kept;
pub use object::{GetRefs, Handles, Reactive, ReactiveVec, Refs, SetRefs, derive, reactive};
pub use refs::{ReadRef, Ref, readonly, ref_};
pub use scope::{
    EffectScope, current_scope, detached_scope, effect_scope, on_scope_dispose, untracked,
};
pub use slot::Slot;
pub use source::Source;
pub use task::{Task, Wait, next_frame, next_tick, sleep, spawn};
pub use traverse::{Traversal, Traverse};
pub use watch::{
    Flush, WatchHandle, on_watcher_cleanup, watch, watch_effect, watch_immediate,
    watch_post_effect, watch_sync_effect,
};
pub use watch_source::{Deep, WatchSource, deep, depth};

pub(crate) use computed::{forwarding, with_setter};
pub(crate) use effect::{Effect, end_tracking, render_effect};
pub(crate) use error::{check, log_unhandled, report, route_errors};
pub(crate) use event_loop::{Timer, warn};
pub(crate) use graph::{Id, Stage, broken};
pub(crate) use scheduler::{
    RenderObserver, before_post, observe_renders, queue_post, queue_post_first, run_jobs,
};
pub(crate) use scope::{on_stop, stop_scopes};

/// Makes a struct with an `id` a `Copy` handle that compares by identity, whatever its `T` is.
macro_rules! handle_traits {
    ($handle:ident) => {
        impl<T> Clone for $handle<T> {
            fn clone(&self) -> Self {
                *self
            }
        }

        impl<T> Copy for $handle<T> {}

        impl<T> PartialEq for $handle<T> {
            fn eq(&self, other: &Self) -> bool {
                self.id == other.id
            }
        }

        impl<T> Eq for $handle<T> {}

        impl<T> std::hash::Hash for $handle<T> {
            fn hash<H: std::hash::Hasher>(&self, state: &mut H) {
                self.id.to_bits().hash(state);
            }
        }
    };
}
use handle_traits;
