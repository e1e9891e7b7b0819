//! Parses and checks what motet's macros are given.

#![forbid(unsafe_code)]

pub mod ast;
pub mod check;
pub mod css;
pub mod diagnostics;
pub mod editor;
pub mod event_modifiers;
pub mod html;
pub mod limits;
pub mod parse;
pub mod reactive;
pub mod routes;
pub mod rust;
pub mod store;
pub mod suggest;
