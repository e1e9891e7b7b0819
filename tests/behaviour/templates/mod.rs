//! The template language.

mod attributes;
mod expressions;
mod lists;
mod text;
