//! What the HTML, SVG and MathML standards say about names and nesting.
//!
//! A list of names is one string with spaces between them, which costs next to nothing to compile.
//! Those in `tables` are written from published data by `tests/standards/run --write`.

mod attributes;
mod elements;
mod entities;
mod events;
mod list;
mod nesting;
mod omitted_tags;

pub(crate) use attributes::{attributes_of, is_attribute_of, standard_attribute};
pub(crate) use elements::{elements, is_element, is_prefixed, standard_element};
pub(crate) use entities::{decode_attribute, decode_text};
pub(crate) use events::events;
pub(crate) use nesting::{is_foreign_content, nesting_error, text_error};
pub(crate) use omitted_tags::{ends_at_start_tag, implied_parent, may_omit_end_tag};
pub use {attributes::is_attribute, events::event_type};
