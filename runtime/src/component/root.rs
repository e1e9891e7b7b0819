//! What a tag does to its component's root element, wherever the component puts its `attrs`.

use super::Tag;
use crate::view::attributes::Action;

pub fn on_root<T: Tag>(tag: T, action: Action) -> T {
    let mut call = tag.into_call();
    call.root.actions.push(action);
    T::wrap(call)
}
