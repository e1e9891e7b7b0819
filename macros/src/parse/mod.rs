//! Tokens to a tree. A mistake is reported, and the parse goes on as if it had been mended.

mod attribute;
mod component;
mod habits;
mod source;
mod structure;
mod template;
mod text;
mod tokens;

pub use component::components;
pub use habits::Habits;
pub use template::template;
