//! Stores: state that a whole app shares, as with Pinia. A store is a composable marked
//! `#[store]`, of which each app has one instance.
//!
//! ```
//! use motet::{prelude::*, store};
//!
//! #[store]
//! pub fn use_votes() -> Votes {
//!     let count: Ref<u32> = ref_(0);
//!     let vote = || count.value += 1;
//!     Votes { count: readonly(count), vote }
//! }
//!
//! component! {
//!     Vote {
//!         setup { let votes = use_votes(); }
//!         template { <button @click={votes.vote()}>{{ votes.count }}</button> }
//!     }
//! }
//!
//! let page = motet::testing::mount(view! { <Vote /> <Vote /> });
//! page.find("button").click();
//! assert_eq!(page.text(), "1 1");
//! ```

#![deny(missing_docs, missing_debug_implementations)]
#![forbid(unsafe_code)]

mod action;
mod action_event;
#[path = ""]
mod macros {
    pub mod codegen;
}
mod handle;
mod persist;
mod registry;
#[cfg(feature = "payload")]
mod ssr;
mod state;

pub use action::AsyncAction;
pub use action_event::{ActionEvent, ActionStage};
pub use handle::{Mutation, StoreHandle};
#[doc(hidden)]
pub use macros::codegen as __private;
pub use persist::{Persist, StoredState, persist};
pub use registry::store_plugin;
pub use state::StateField;

/// The type that `#[store]` makes. It derefs to what all stores have.
///
/// Only that macro implements it.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a store",
    label = "expected the type that a `#[store]` function returns"
)]
pub trait Store: Copy + std::ops::Deref<Target = StoreHandle> + 'static {}
