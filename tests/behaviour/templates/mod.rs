//! The template language.

mod attributes;
mod borrowed;
mod chosen;
mod collections;
mod directives;
mod elements;
mod events;
mod expressions;
mod groups;
mod large;
mod lists;
mod patterns;
mod reordering;
mod text;
