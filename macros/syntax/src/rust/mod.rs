//! What syntax alone shows of the Rust in a setup, a composable or a template.

pub mod awaits;
pub mod bindings;
pub mod callbacks;
pub mod components;
pub mod declarations;
pub mod known_refs;
pub mod lent_writes;
pub mod macro_arguments;
pub mod macro_tokens;
pub mod places;
pub mod setup;
pub mod sharing;
pub mod std_methods;
pub mod types;

pub(crate) mod recover;
pub mod setup_only;
