//! Vue 3's Composition API for Rust.

extern crate self as motet;

#[doc(hidden)]
#[path = "private/mod.rs"]
pub mod __private;
pub mod host;
mod reactive;
#[cfg(not(all(target_arch = "wasm32", target_os = "unknown")))]
pub mod testing;

pub use motet_macros::composable;
pub use reactive::{Error, Outcome, Wait};

/// What a component or a composable needs.
pub mod prelude {
    pub use motet_macros::composable;
    pub use crate::reactive::{
        EffectScope, ReadRef, Ref, Task, computed, computed_always, computed_with_previous,
        current_scope, detached_scope, effect_scope, next_frame, next_tick, on_scope_dispose,
        readonly, ref_, sleep, spawn, untracked, writable_computed,
    };
}
