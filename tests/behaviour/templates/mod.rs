//! The template language.

mod attributes;
mod directives;
mod elements;
mod events;
mod expressions;
mod large;
mod lists;
mod reordering;
mod text;
