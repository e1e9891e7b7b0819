//! The template language.

mod attributes;
mod borrowed;
mod chosen;
mod collections;
mod comments;
mod directives;
mod elements;
mod events;
mod expressions;
mod files;
mod groups;
mod large;
mod lists;
mod map_entries;
mod markup;
mod patterns;
mod reordering;
mod text;
