//! Writes the Rust that motet's macros expand to.

#![forbid(unsafe_code)]

mod component;
mod crate_path;
mod expression;
mod hygiene;
mod passing;
mod reactive;
mod routes;
mod script;
mod store;
mod template;
mod view;

#[cfg(test)]
mod fuzz;

pub use component::components;
pub use reactive::reactive;
pub use routes::routes;
pub use script::composable;
pub use store::store;
pub use view::view;
