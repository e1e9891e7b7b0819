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
//! | libraries | [`extend`] |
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

#![deny(missing_docs)]
#![forbid(unsafe_code)]

#[doc(inline)]
pub use motet_composables as composables;
#[doc(inline)]
pub use motet_core::*;
#[cfg(feature = "router")]
#[doc(inline)]
pub use motet_router as router;
#[cfg(any(feature = "ssr", feature = "hydrate"))]
#[doc(inline)]
pub use motet_server as ssr;
#[cfg(not(all(target_arch = "wasm32", target_os = "unknown")))]
#[doc(inline)]
pub use motet_testing as testing;
#[doc(inline)]
pub use motet_transition::{Transition, TransitionDone, TransitionGroup};
#[cfg(feature = "store")]
#[doc(inline)]
pub use {motet_macros::store, motet_store as store};

/// What a component or a composable needs.
pub mod prelude {
    #[doc(inline)]
    pub use motet_core::prelude::*;
    #[doc(inline)]
    pub use motet_transition::{Transition, TransitionDone, TransitionGroup};
}
