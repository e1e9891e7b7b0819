//! Writes the Rust that motet's macros expand to.
//!
//! **This crate is internal to motet, and any release may change its API.** Depend on `motet`.
//!
//! There is a function for each macro, which takes what the function of the same name in
//! `motet-syntax` gives. It cannot fail: it passes on the check's errors, and has no way to add one.
//! The functions work in any program, in a procedural macro or not.
//!
//! ```
//! let checked = motet_syntax::view("<p>Hello</p>".parse().unwrap());
//! assert!(motet_compiler::view(checked).to_string().contains("Hello"));
//! ```

#![deny(missing_docs)]
#![forbid(unsafe_code)]

mod component;
mod crate_path;
mod expression;
mod hygiene;
mod item_names;
mod manifest;
mod passing;
mod reactive;
mod routes;
mod script;
mod store;
mod template;
mod view;
mod write_sites;

pub use component::components;
pub use reactive::reactive;
pub use routes::routes;
pub use script::composable;
pub use store::store;
pub use view::view;
