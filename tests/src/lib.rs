//! Runs the examples of the manual as doc tests.

#![forbid(unsafe_code)]

#[doc = include_str!("../../docs/reactivity.md")]
pub mod reactivity {}

#[doc = include_str!("../../docs/tutorial.md")]
pub mod tutorial {}

#[doc = include_str!("../../docs/from-vue.md")]
pub mod from_vue {}

#[doc = include_str!("../../docs/components.md")]
pub mod components {}

#[doc = include_str!("../../docs/lifetimes.md")]
pub mod lifetimes {}

#[doc = include_str!("../../docs/setup.md")]
pub mod setup {}

#[doc = include_str!("../../docs/testing.md")]
pub mod testing {}

#[doc = include_str!("../../README.md")]
pub mod readme {}

#[doc = include_str!("../../docs/architecture.md")]
pub mod architecture {}

#[doc = include_str!("../../docs/router.md")]
pub mod router {}

#[doc = include_str!("../../docs/templates.md")]
pub mod templates {}

#[doc = include_str!("../../docs/markup.md")]
pub mod markup {}

#[doc = include_str!("../../docs/built-ins.md")]
pub mod built_ins {}

#[doc = include_str!("../../docs/composables.md")]
pub mod composables {}

#[doc = include_str!("../../docs/store.md")]
pub mod store {}

#[doc = include_str!("../../docs/errors.md")]
pub mod errors {}

#[doc = include_str!("../../docs/server.md")]
pub mod server {}

#[doc = include_str!("../../docs/custom-renderers.md")]
pub mod custom_renderers {}

#[doc = include_str!("../../docs/limits.md")]
pub mod limits {}

#[doc = include_str!("../../docs/performance.md")]
pub mod performance {}
