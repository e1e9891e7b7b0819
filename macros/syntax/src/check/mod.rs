//! The rules that need no types. Expansion takes the tree as it is, whatever they find.

mod attributes;
mod component;
mod template;

pub use component::component;
pub use template::template;
