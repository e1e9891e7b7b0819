//! Tokens to a tree. A mistake is reported, and the parse goes on as if it had been mended.

mod attribute;
mod class_and_style;
mod comments;
mod component;
mod conditions;
mod control_flow;
mod cursor;
mod file;
mod javascript;
mod normalize;
mod patterns;
mod source_text;
mod template;
mod text;

pub use class_and_style::list;
pub use component::components;
pub use patterns::{loop_header, slot_arguments};
pub use template::template;
