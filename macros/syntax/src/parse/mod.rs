//! Tokens to a tree. A mistake is reported, and the parse goes on as if it had been mended.

mod attribute;
mod component;
mod control_flow;
mod cursor;
mod javascript;
mod source_text;
mod template;
mod text;

pub use component::components;
pub use javascript::Habits;
pub use template::template;
