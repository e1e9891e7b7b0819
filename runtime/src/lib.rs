//! Vue 3's Composition API for Rust.

extern crate self as motet;

#[doc(hidden)]
#[path = "private/mod.rs"]
pub mod __private;
pub mod host;
mod reactive;
#[cfg(not(all(target_arch = "wasm32", target_os = "unknown")))]
pub mod testing;

pub use prelude::*;
pub use reactive::{
    Deep, Entries, Error, GetRefs, Handles, Members, Outcome, Plain, ReactiveKey, SetRefs, Tracker,
    Traversal, Traverse, Wait, WatchSource,
};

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
    pub use motet_macros::{Reactive, composable};
}
