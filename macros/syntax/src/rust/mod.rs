//! What syntax alone shows of the Rust in a setup, a composable or a template.

pub mod awaits;
pub mod bindings;
pub mod known_refs;
pub mod macro_arguments;
pub mod places;
pub mod recover;
pub mod setup_only;
pub mod std_methods;
