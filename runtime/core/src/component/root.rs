//! What a tag does to its component's root element, wherever the component puts its `attrs`.

#![allow(missing_docs, missing_debug_implementations, reason = "for generated code")]

use super::Tag;
use crate::view::attributes::Action;

pub fn on_root<T: Tag>(tag: T, action: Action) -> T {
    let mut call = tag.into_call();
    call.root.actions.push(action);
    T::wrap(call)
}

/// As [`on_root`], for what the user is to be told of if there is no root.
pub fn directive_on_root<T: Tag>(tag: T, directive: Action) -> T {
    let mut call = on_root(tag, directive).into_call();
    call.root.has_directive = true;
    T::wrap(call)
}
