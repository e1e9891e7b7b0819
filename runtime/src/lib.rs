//! Vue 3's Composition API for Rust.

mod reactive;

pub use reactive::{Error, Outcome, Wait};

/// What a component or a composable needs.
pub mod prelude {
    pub use crate::reactive::{
        EffectScope, ReadRef, Ref, Task, computed, computed_always, computed_with_previous,
        current_scope, detached_scope, effect_scope, next_frame, next_tick, on_scope_dispose,
        readonly, ref_, sleep, spawn, untracked, writable_computed,
    };
}
