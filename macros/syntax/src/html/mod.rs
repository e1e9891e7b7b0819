//! What the HTML, SVG and MathML standards say about names and nesting.
//!
//! A list of names is one string with spaces between them, which costs next to nothing to compile.

mod attributes;
mod elements;
mod entities;
mod events;
mod nesting;

pub(crate) use attributes::{attributes_of, is_attribute_of};
pub(crate) use elements::{elements, is_element};
pub(crate) use entities::decode_entities;
pub(crate) use events::events;
pub(crate) use nesting::{nesting_error, text_error};
pub use {attributes::is_attribute, events::event_type};

fn names(list: &'static str) -> impl Iterator<Item = &'static str> {
    list.split_ascii_whitespace()
}

/// Searches for the substring, since macros run unoptimised and splitting the list is slow then.
fn has(list: &str, name: &str) -> bool {
    !name.is_empty()
        && !name.contains(' ')
        && list.match_indices(name).any(|(start, _)| {
            let (before, after) = (&list[..start], &list[start + name.len()..]);
            (before.is_empty() || before.ends_with(' '))
                && (after.is_empty() || after.starts_with(' '))
        })
}
